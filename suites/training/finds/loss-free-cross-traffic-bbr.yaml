version: 1
name: loss-free-cross-traffic-bbr
hosts: [h1, h2, h3]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: bbr, window: 64, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [h1, sw1], rate: 88Mbps, delay: 7.3ms}
  - {between: [h2, sw1], rate: 17.6Mbps, delay: 710us}
  - {between: [h3, sw1], rate: 17.6Mbps, delay: 4.8ms}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h3, to: h2, tcp: {window: 23}}
run: {warmup: 5.2s, duration: 30s, seed: 3557, replications: 5}
