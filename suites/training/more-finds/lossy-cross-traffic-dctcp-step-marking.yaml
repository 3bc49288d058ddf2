version: 1
name: lossy-cross-traffic-dctcp-step-marking
hosts: [h5, h6, h7]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 34, mark: 8}
  tcp: {variant: dctcp, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.5ms
links:
  - {between: [sw1, sw2], rate: 5Mbps}
  - {between: [h6, sw2]}
  - {between: [h7, sw1], delay: 6.9ms}
  - {between: [h5, sw3], delay: 39ms}
  - {between: [sw3, sw1], delay: 39ms}
flows:
  - {name: f3, type: tcp, from: h6, to: h5}
  - {name: f4, type: tcp, from: h7, to: h6}
run: {warmup: 53s, duration: 300s, seed: 220, replications: 5}
