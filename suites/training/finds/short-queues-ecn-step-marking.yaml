version: 1
name: short-queues-ecn-step-marking
hosts: [h3, h4]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 26, mark: 12}
  tcp: {variant: newreno, window: 59, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.1ms
links:
  - {between: [h3, sw1]}
  - {between: [h4, sw1], rate: 11Mbps, delay: 3.8us}
flows:
  - {name: f2, type: tcp, from: h3, to: h4, tcp: {ecn: true}}
  - {name: f4, type: tcp, from: h3, to: h4}
run: {warmup: 84s, duration: 480s, seed: 6683, replications: 5}
