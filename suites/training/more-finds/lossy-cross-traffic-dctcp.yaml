version: 1
name: lossy-cross-traffic-dctcp
hosts: [h3, h6]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 31}
  tcp: {variant: dctcp, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 3.4ms
links:
  - {between: [sw1, sw2], rate: 3.6Mbps}
  - {between: [h3, sw1], rate: 7.2Mbps, delay: 29ms}
  - {between: [h6, sw2], delay: 14ms}
flows:
  - {name: f3, type: tcp, from: h6, to: h3}
  - {name: f4, type: tcp, from: h3, to: h6}
run: {warmup: 85s, duration: 480s, seed: 2223, replications: 5}
