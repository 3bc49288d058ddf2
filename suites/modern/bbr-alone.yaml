# One BBR flow. The BDP is 20 frames.
version: 1
name: bbr-alone
hosts: [a, sink]
switches: [s]
defaults:
  queue: {limit: 40}
  tcp: {variant: bbr, window: 2000, rto: 200ms, initialWindow: 10}
links:
  - {between: [a, s], delay: 20ms}
  - {between: [s, sink], rate: 4Mbps, delay: 10ms}
flows:
  - {name: bulk, from: a, to: sink}
run: {warmup: 5s, duration: 42s}
