version: 1
name: short-queues-random-loss
hosts: [h1, h2, h3, h4]
switches: [sw1, sw2, sw3, sw4]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 5}
  tcp: {variant: newreno, window: 15, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 530us
links:
  - {between: [sw1, sw2], rate: 23Mbps, delay: 4.2us}
  - {between: [sw2, sw3], rate: 33Mbps, delay: 1.6us}
  - {between: [sw3, sw4], rate: 38Mbps, delay: 3.1us, loss: 0.0012}
  - {between: [h1, sw2], rate: 380Mbps, delay: 70us}
  - {between: [h2, sw3], rate: 380Mbps, delay: 25us}
  - {between: [h3, sw1], rate: 380Mbps, delay: 19us}
  - {between: [h4, sw4], rate: 152Mbps, delay: 23us}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h3, to: h4}
run: {warmup: 14s, duration: 79s, seed: 7150, replications: 5}
