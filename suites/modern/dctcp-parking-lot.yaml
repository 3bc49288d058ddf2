# One DCTCP flow crosses two marking links of 1 Gb/s, and shares the first with one flow and the second with two.
version: 1
name: dctcp-parking-lot
hosts: [a, b, c, d, mid, sink]
switches: [s1, s2, s3]
defaults:
  link: {rate: 10Gbps, delay: 50us}
  queue: {limit: 200, mark: 20}
  tcp: {variant: dctcp, window: 1000, rto: 10ms, initialWindow: 10}
  hostJitter: 12us
links:
  - {between: [s1, s2], rate: 1Gbps}
  - {between: [s2, s3], rate: 1Gbps}
  - {between: [a, s1]}
  - {between: [b, s1]}
  - {between: [c, s2]}
  - {between: [d, s2]}
  - {between: [mid, s2]}
  - {between: [sink, s3]}
flows:
  - {name: long, from: a, to: sink}
  - {name: first-hop, from: b, to: mid}
  - {name: second-hop-1, from: c, to: sink}
  - {name: second-hop-2, from: d, to: sink}
run: {warmup: 100ms, duration: 400ms}
