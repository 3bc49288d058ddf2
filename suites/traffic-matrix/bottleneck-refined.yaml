# flowgauge allocate bottleneck.csv --topology bottleneck-topology.yaml --refine --engine flow-ack
version: 1
name: bottleneck
hosts: [s1, s2, s3, d1, d2, d3]
switches: [r1, r2]
defaults:
  link: {rate: 100Mbps, delay: 0s}
  queue: {limit: 5000}
  tcp: {variant: newreno, window: 14, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [s1, r1], delay: 1ms}
  - {between: [s2, r1], delay: 5ms}
  - {between: [s3, r1], delay: 10ms}
  - {between: [r1, r2], rate: 50Mbps, delay: 8ms}
  - {between: [r2, d1]}
  - {between: [r2, d2]}
  - {between: [r2, d3]}
flows:
  - {name: s1-d1, type: onoff, from: s1, to: d1, count: 872, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
  - {name: d1-s1, type: onoff, from: d1, to: s1, count: 872, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
  - {name: s2-d2, type: onoff, from: s2, to: d2, count: 873, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
  - {name: d2-s2, type: onoff, from: d2, to: s2, count: 873, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
  - {name: s3-d3, type: onoff, from: s3, to: d3, count: 874, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
  - {name: d3-s3, type: onoff, from: d3, to: s3, count: 874, size: 60kB, idle: {distribution: exponential, mean: 40s}, target: 11Mbps, tcp: {window: 44}}
run: {warmup: 6s, duration: 400s}
