# Two flows share 4 Mb/s. The BDP is 20 frames, and the jitter is one frame's time on that link.
version: 1
name: bbr-pair
hosts: [a, b, sink]
switches: [s]
defaults:
  queue: {limit: 40}
  tcp: {variant: bbr, window: 2000, rto: 200ms, initialWindow: 10}
  hostJitter: 3ms
links:
  - {between: [s, sink], rate: 4Mbps, delay: 10ms}
  - {between: [a, s], delay: 20ms}
  - {between: [b, s], delay: 20ms}
flows:
  - {name: first, from: a, to: sink}
  - {name: second, from: b, to: sink}
run: {warmup: 30s, duration: 120s}
