# One flow crosses two full links. Each has a flow of its own, and UDP and a reverse flow disturb them.
version: 1
name: two-bottlenecks
hosts: [a, b, c]
switches: [s1, s2, s3]
defaults:
  link: {delay: 1ms}
  queue: {limit: 25}
  tcp: {variant: sack, window: 100}
  hostJitter: 2.4ms
links:
  - {between: [s1, s2], rate: 5Mbps, delay: 10ms}
  - {between: [s2, s3], rate: 5Mbps, delay: 10ms}
  - {between: [a, s1]}
  - {between: [b, s2]}
  - {between: [c, s3]}
flows:
  - {name: long, from: a, to: c}
  - {name: first, from: a, to: b}
  - {name: second, from: b, to: c}
  - {name: back, from: b, to: a, tcp: {window: 8}}
  - {name: stream, type: udp, from: b, to: c, rate: 1Mbps}
run: {warmup: 10s, duration: 100s}
