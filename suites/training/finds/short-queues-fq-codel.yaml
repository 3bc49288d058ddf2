version: 1
name: short-queues-fq-codel
hosts: [h7, h8]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 9, fqCodel: {}}
  tcp: {variant: newreno, window: 38, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 280us
links:
  - {between: [h7, sw1]}
  - {between: [h8, sw1], rate: 44Mbps}
flows:
  - {name: f4, type: tcp, from: h7, to: h8}
run: {warmup: 21s, duration: 120s, seed: 5890, replications: 5}
