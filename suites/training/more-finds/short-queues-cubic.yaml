version: 1
name: short-queues-cubic
hosts: [h1, h2, h3]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 27}
  tcp: {variant: sack, window: 16, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 950us
links:
  - {between: [sw1, sw2], rate: 30Mbps}
  - {between: [sw2, sw3], rate: 13Mbps}
  - {between: [h1, sw2], rate: 60Mbps, delay: 37us}
  - {between: [h2, sw3], rate: 120Mbps, delay: 26us}
  - {between: [h3, sw1], rate: 120Mbps, delay: 130us}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h3, to: h2, tcp: {variant: cubic, window: 14}}
run: {warmup: 41s, duration: 230s, seed: 2697, replications: 5}
