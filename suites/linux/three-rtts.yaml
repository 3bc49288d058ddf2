# Flows with base RTTs of 40, 70 and 120 ms share 5 Mb/s. The jitter is one frame's time on that link.
version: 1
name: three-rtts
hosts: [near, middle, far, sink]
switches: [s]
defaults:
  queue: {limit: 30}
  tcp: {variant: sack, window: 1000, rto: 200ms, initialWindow: 10}
  hostJitter: 2.4ms
links:
  - {between: [s, sink], rate: 5Mbps, delay: 10ms}
  - {between: [near, s], delay: 10ms}
  - {between: [middle, s], delay: 25ms}
  - {between: [far, s], delay: 50ms}
flows:
  - {name: near, from: near, to: sink}
  - {name: middle, from: middle, to: sink}
  - {name: far, from: far, to: sink}
run: {warmup: 15s, duration: 180s}
