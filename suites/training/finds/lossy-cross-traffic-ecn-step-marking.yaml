version: 1
name: lossy-cross-traffic-ecn-step-marking
hosts: [h5, h6, h8]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 37, mark: 5}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1, ecn: true}
  hostJitter: 3.4ms
links:
  - {between: [sw1, sw2], rate: 3.6Mbps, delay: 4.6ms}
  - {between: [h5, sw1], rate: 36Mbps, delay: 29ms}
  - {between: [h6, sw2], rate: 14.4Mbps, delay: 5ms}
  - {between: [h8, sw2], rate: 7.2Mbps, delay: 11ms}
flows:
  - {name: f3, type: tcp, from: h6, to: h5, tcp: {window: 26}}
  - {name: f1, type: tcp, from: h5, to: h8}
run: {warmup: 85s, duration: 480s, seed: 8120, replications: 5}
