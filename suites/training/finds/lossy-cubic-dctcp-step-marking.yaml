version: 1
name: lossy-cubic-dctcp-step-marking
hosts: [h2, h6, h3]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 43, mark: 6}
  tcp: {variant: dctcp, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.5ms
links:
  - {between: [sw1, sw2], rate: 5Mbps}
  - {between: [h2, sw2], rate: 10Mbps}
  - {between: [h6, sw1], delay: 14ms}
  - {between: [h3, sw2], delay: 12ms}
flows:
  - {name: f4, type: tcp, from: h6, to: h2, tcp: {variant: cubic, ecn: false}}
  - {name: f2, type: tcp, from: h3, to: h2}
run: {warmup: 74s, duration: 420s, seed: 3821, replications: 5}
