# One flow crosses two bottlenecks. Each has a flow of its own, and the second also carries UDP.
version: 1
name: parking-lot
hosts: [a, b, c]
switches: [s1, s2, s3]
defaults:
  link: {delay: 2ms}
  queue: {limit: 25}
  tcp: {variant: sack, window: 1000, rto: 200ms, initialWindow: 10}
  hostJitter: 4ms
links:
  - {between: [s1, s2], rate: 3Mbps, delay: 15ms}
  - {between: [s2, s3], rate: 4Mbps, delay: 15ms}
  - {between: [a, s1]}
  - {between: [b, s2]}
  - {between: [c, s3]}
flows:
  - {name: long, from: a, to: c}
  - {name: first, from: a, to: b}
  - {name: second, from: b, to: c}
  - {name: stream, type: udp, from: b, to: c, rate: 500kbps}
run: {warmup: 15s, duration: 180s}
