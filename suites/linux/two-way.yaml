# Two flows one way and one the other, so that each queue holds both data and ACKs.
version: 1
name: two-way
hosts: [a, b, c, d]
switches: [s1, s2]
defaults:
  link: {delay: 2ms}
  queue: {limit: 40}
  tcp: {variant: sack, window: 1000, rto: 200ms, initialWindow: 10}
  hostJitter: 4ms
links:
  - {between: [s1, s2], rate: 3Mbps, delay: 15ms}
  - {between: [a, s1]}
  - {between: [b, s1], delay: 12ms}
  - {between: [c, s2]}
  - {between: [d, s2]}
flows:
  - {name: near, from: a, to: c}
  - {name: far, from: b, to: d}
  - {name: back, from: c, to: a}
run: {warmup: 15s, duration: 180s}
