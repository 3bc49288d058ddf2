version: 1
name: short-queues
hosts: [h3, h4]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 26}
  tcp: {variant: newreno, window: 49, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 550us
links:
  - {between: [h3, sw1]}
  - {between: [h4, sw1], rate: 22.4Mbps}
flows:
  - {name: f3, type: tcp, from: h3, to: h4, tcp: {window: 47}}
run: {warmup: 41s, duration: 230s, seed: 1221, replications: 5}
