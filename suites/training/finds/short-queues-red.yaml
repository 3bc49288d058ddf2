version: 1
name: short-queues-red
hosts: [h3, h4]
switches: [sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 12, red: {min: 2, max: 6, probability: 0.1, weight: 0.002}}
  tcp: {variant: newreno, window: 50, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.4ms
links:
  - {between: [sw2, sw3], rate: 8.6Mbps}
  - {between: [h3, sw2]}
  - {between: [h4, sw3]}
flows:
  - {name: f2, type: tcp, from: h3, to: h4}
run: {warmup: 72s, duration: 410s, seed: 4718, replications: 5}
