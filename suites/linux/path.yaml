# One flow through one bottleneck. The BDP is 17 frames.
version: 1
name: path
hosts: [a, b]
switches: [s]
defaults:
  queue: {limit: 200}
  tcp: {variant: sack, window: 1000, rto: 200ms, initialWindow: 10}
links:
  - {between: [a, s]}
  - {between: [s, b], rate: 5Mbps, delay: 20ms}
flows:
  - {name: bulk, from: a, to: b}
run: {warmup: 15s, duration: 120s}
