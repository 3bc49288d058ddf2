version: 1
name: short-queues-cross-traffic
hosts: [h1, h2, h3]
switches: [sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 28}
  tcp: {variant: newreno, window: 22, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.2ms
links:
  - {between: [sw2, sw3], rate: 5.5Mbps}
  - {between: [h1, sw2]}
  - {between: [h2, sw3]}
  - {between: [h3, sw2]}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h2, to: h3}
run: {warmup: 56s, duration: 320s, seed: 4250, replications: 5}
