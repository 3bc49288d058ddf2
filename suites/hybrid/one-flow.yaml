# One TCP flow on a 5 Mb/s link with 10 ms of delay. Frames are 1000 bytes on the wire.
version: 1
name: one-flow
hosts: [src, dst]
switches: [left, right]
defaults:
  link: {rate: 100Mbps, delay: 0s}
  queue: {limit: 60}
  tcp: {variant: sack, window: 10000, mss: 922B}
links:
  - {between: [left, right], rate: 5Mbps, delay: 10ms}
  - {between: [src, left]}
  - {between: [right, dst]}
flows:
  - {name: tcp, from: src, to: dst, start: 0s}
run: {warmup: 5s, duration: 25s}
