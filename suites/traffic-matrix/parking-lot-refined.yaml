# flowgauge allocate parking-lot.csv --topology parking-lot-topology.yaml --idle 10s --refine --engine flow-ack
version: 1
name: parking-lot
hosts: [s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12]
switches: [r1, r2, r3, r4, r5]
defaults:
  link: {rate: 1Gbps, delay: 1ms}
  queue: {limit: 5000}
  tcp: {variant: newreno, window: 14, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [r1, r2], rate: 50Mbps, delay: 8ms}
  - {between: [r2, r3], rate: 50Mbps, delay: 24ms}
  - {between: [r3, r4], rate: 50Mbps, delay: 24ms}
  - {between: [r4, r5], rate: 50Mbps, delay: 8ms}
  - {between: [s1, r1]}
  - {between: [s2, r1]}
  - {between: [s3, r2]}
  - {between: [s4, r2]}
  - {between: [s5, r2]}
  - {between: [s6, r3]}
  - {between: [s7, r3]}
  - {between: [s8, r4]}
  - {between: [s9, r4]}
  - {between: [s10, r4]}
  - {between: [s11, r5]}
  - {between: [s12, r5]}
flows:
  - {name: s1-s12, type: onoff, from: s1, to: s12, count: 181, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s12-s1, type: onoff, from: s12, to: s1, count: 181, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s1-s6, type: onoff, from: s1, to: s6, count: 175, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s6-s1, type: onoff, from: s6, to: s1, count: 175, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s7-s12, type: onoff, from: s7, to: s12, count: 175, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s12-s7, type: onoff, from: s12, to: s7, count: 175, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s4-s9, type: onoff, from: s4, to: s9, count: 178, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s9-s4, type: onoff, from: s9, to: s4, count: 178, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s2-s3, type: onoff, from: s2, to: s3, count: 170, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s3-s2, type: onoff, from: s3, to: s2, count: 170, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s5-s6, type: onoff, from: s5, to: s6, count: 173, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s6-s5, type: onoff, from: s6, to: s5, count: 173, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s7-s8, type: onoff, from: s7, to: s8, count: 173, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s8-s7, type: onoff, from: s8, to: s7, count: 173, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s10-s11, type: onoff, from: s10, to: s11, count: 170, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
  - {name: s11-s10, type: onoff, from: s11, to: s10, count: 170, size: 60kB, idle: {distribution: exponential, mean: 10s}, target: 8.5Mbps, tcp: {window: 44}}
run: {warmup: 19s, duration: 100s}
