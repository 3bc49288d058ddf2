# Four like flows join a 5 Mb/s link one after another, and fall into step.
version: 1
name: staggered
hosts: [src1, src2, src3, src4, dst1, dst2, dst3, dst4]
switches: [left, right]
defaults:
  link: {rate: 100Mbps, delay: 0s}
  queue: {limit: 60}
  tcp: {variant: sack, window: 10000, mss: 922B}
  hostJitter: 1.6ms
links:
  - {between: [left, right], rate: 5Mbps, delay: 10ms}
  - {between: [src1, left]}
  - {between: [src2, left]}
  - {between: [src3, left]}
  - {between: [src4, left]}
  - {between: [right, dst1]}
  - {between: [right, dst2]}
  - {between: [right, dst3]}
  - {between: [right, dst4]}
flows:
  - {name: tcp1, from: src1, to: dst1, start: 0s}
  - {name: tcp2, from: src2, to: dst2, start: 10s}
  - {name: tcp3, from: src3, to: dst3, start: 20s}
  - {name: tcp4, from: src4, to: dst4, start: 30s}
run: {warmup: 5s, duration: 95s, replications: 8}
