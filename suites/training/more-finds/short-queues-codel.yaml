version: 1
name: short-queues-codel
hosts: [h1, h2, h3]
switches: [sw2, sw5]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 5, codel: {}}
  tcp: {variant: sack, window: 47, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.7ms
links:
  - {between: [sw2, sw5], rate: 7.3Mbps}
  - {between: [h1, sw2]}
  - {between: [h2, sw5], delay: 46us}
  - {between: [h3, sw2], rate: 29Mbps}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h2, to: h3, tcp: {window: 54}}
run: {warmup: 84s, duration: 480s, seed: 5449, replications: 5}
