version: 1
name: lossy-cross-traffic
hosts: [h1, h2]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 47}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 130us
links:
  - {between: [h1, sw1], rate: 97Mbps}
  - {between: [h2, sw1], delay: 880us}
flows:
  - {name: f2, type: tcp, from: h2, to: h1}
  - {name: f4, type: tcp, from: h1, to: h2}
run: {warmup: 4.8s, duration: 27s, seed: 4715, replications: 5}
