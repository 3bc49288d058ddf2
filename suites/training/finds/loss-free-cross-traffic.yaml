version: 1
name: loss-free-cross-traffic
hosts: [h1, h4, h11]
switches: [sw3, sw4, sw6]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 64, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw6, sw3], rate: 36Mbps}
  - {between: [sw3, sw4], rate: 21Mbps}
  - {between: [h1, sw6], delay: 4.4ms}
  - {between: [h11, sw3], delay: 12ms}
  - {between: [h4, sw4]}
flows:
  - {name: f2, type: tcp, from: h1, to: h4}
  - {name: f6, type: tcp, from: h11, to: h1}
run: {warmup: 2.4s, duration: 14s, seed: 2897, replications: 5}
