# Three DCTCP flows with RTTs of 0.4 to 0.8 ms share 1 Gb/s. The jitter is one frame's time on that link.
version: 1
name: dctcp
hosts: [near, middle, far, sink]
switches: [s]
defaults:
  link: {rate: 10Gbps}
  queue: {limit: 200, mark: 20}
  tcp: {variant: dctcp, window: 1000, rto: 10ms, initialWindow: 10}
  hostJitter: 12us
links:
  - {between: [s, sink], rate: 1Gbps, delay: 100us}
  - {between: [near, s], delay: 100us}
  - {between: [middle, s], delay: 200us}
  - {between: [far, s], delay: 300us}
flows:
  - {name: near, from: near, to: sink}
  - {name: middle, from: middle, to: sink}
  - {name: far, from: far, to: sink}
run: {warmup: 150ms, duration: 600ms}
