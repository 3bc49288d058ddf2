# Flows with round trips of 20, 40 and 80 ms share 10 Mb/s. The jitter is one frame's time on that link.
version: 1
name: bottleneck
hosts: [near, middle, far, sink]
switches: [s]
defaults:
  queue: {limit: 30}
  tcp: {window: 200}
  hostJitter: 1.23ms
links:
  - {between: [s, sink], rate: 10Mbps, delay: 5ms}
  - {between: [near, s], delay: 5ms}
  - {between: [middle, s], delay: 15ms}
  - {between: [far, s], delay: 35ms}
flows:
  - {name: near, from: near, to: sink}
  - {name: middle, from: middle, to: sink}
  - {name: far, from: far, to: sink}
run: {warmup: 15s, duration: 150s}
