# Four flows with round trips of 45, 90, 135 and 180 ms share 5 Mb/s with on/off UDP that takes 10% of it.
version: 1
name: round-trips
hosts: [src1, src2, src3, src4, dst1, dst2, dst3, dst4, noise-src, noise-dst]
switches: [left, right]
defaults:
  link: {rate: 100Mbps, delay: 0s}
  queue: {limit: 60}
  tcp: {variant: sack, window: 10000, mss: 922B}
  hostJitter: 1.6ms
links:
  - {between: [left, right], rate: 5Mbps, delay: 22.5ms}
  - {between: [src1, left]}
  - {between: [src2, left], delay: 22.5ms}
  - {between: [src3, left], delay: 45ms}
  - {between: [src4, left], delay: 67.5ms}
  - {between: [right, dst1]}
  - {between: [right, dst2]}
  - {between: [right, dst3]}
  - {between: [right, dst4]}
  - {between: [noise-src, left]}
  - {between: [right, noise-dst]}
flows:
  - {name: rtt45, from: src1, to: dst1}
  - {name: rtt90, from: src2, to: dst2}
  - {name: rtt135, from: src3, to: dst3}
  - {name: rtt180, from: src4, to: dst4}
  - name: noise
    type: udp
    from: noise-src
    to: noise-dst
    rate: 1Mbps
    frame: 1000B
    burst: {distribution: exponential, mean: 500ms}
    idle: {distribution: exponential, mean: 500ms}
run: {warmup: 20s, duration: 300s, replications: 8}
