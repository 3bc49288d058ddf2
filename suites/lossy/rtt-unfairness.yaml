# SACK flows with base round trips of 45, 90, 135 and 180 ms share 5 Mb/s. Only the queue's drops hold them back.
version: 1
name: rtt-unfairness
hosts: [s0, s1, s2, s3, d0, d1, d2, d3]
switches: [a, b]
defaults:
  queue: {limit: 70}
  tcp: {variant: sack, window: 1000}
  hostJitter: 2.4ms
links:
  - {between: [a, b], rate: 5Mbps, delay: 10ms}
  - {between: [s0, a], delay: 12.5ms}
  - {between: [s1, a], delay: 35ms}
  - {between: [s2, a], delay: 57.5ms}
  - {between: [s3, a], delay: 80ms}
  - {between: [d0, b]}
  - {between: [d1, b]}
  - {between: [d2, b]}
  - {between: [d3, b]}
flows:
  - {name: f0, from: s0, to: d0}
  - {name: f1, from: s1, to: d1}
  - {name: f2, from: s2, to: d2}
  - {name: f3, from: s3, to: d3}
run: {warmup: 100s, duration: 600s}
