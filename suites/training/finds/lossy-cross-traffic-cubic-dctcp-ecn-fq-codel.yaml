version: 1
name: lossy-cross-traffic-cubic-dctcp-ecn-fq-codel
hosts: [h1, h2, h3, h6, h7, h10]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 120, fqCodel: {}}
  tcp: {variant: cubic, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1, ecn: true}
  hostJitter: 1.1ms
links:
  - {between: [sw1, sw2], rate: 11Mbps, delay: 1.1ms}
  - {between: [h1, sw1], rate: 36Mbps, delay: 5ms}
  - {between: [h2, sw2], rate: 180Mbps, delay: 5.5ms}
  - {between: [h3, sw1], rate: 72Mbps, delay: 14ms}
  - {between: [h6, sw2], rate: 180Mbps, delay: 3.1ms}
  - {between: [h7, sw2], rate: 72Mbps, delay: 20ms}
  - {between: [h10, sw2], rate: 36Mbps, delay: 5.2ms}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h3, to: h2}
  - {name: f3, type: tcp, from: h1, to: h2}
  - {name: f4, type: tcp, from: h1, to: h6}
  - {name: f5, type: tcp, from: h3, to: h7}
  - {name: f7, type: tcp, from: h10, to: h1, tcp: {variant: dctcp}}
run: {warmup: 28s, duration: 160s, seed: 5367, replications: 5}
