version: 1
name: short-queues
hosts: [h1, h2]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 8}
  tcp: {variant: newreno, window: 31, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 720us
links:
  - {between: [sw1, sw2], rate: 17Mbps}
  - {between: [h1, sw1], rate: 34Mbps}
  - {between: [h2, sw2], rate: 68Mbps, delay: 1.1us}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h1, to: h2, tcp: {variant: sack}}
run: {warmup: 36s, duration: 210s, seed: 3669, replications: 5}
