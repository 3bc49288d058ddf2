version: 1
name: lossy-cross-traffic-dctcp-step-marking
hosts: [h1, h2]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 110, mark: 11}
  tcp: {variant: dctcp, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.3ms
links:
  - {between: [h1, sw1], rate: 9.6Mbps}
  - {between: [h2, sw1], delay: 18ms}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h1, to: h2}
run: {warmup: 48s, duration: 270s, seed: 893, replications: 5}
