version: 1
name: short-queues-cross-traffic
hosts: [h3, h4, h7]
switches: [sw1, sw2, sw3, sw5]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 28}
  tcp: {variant: newreno, window: 14, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.6ms
links:
  - {between: [sw1, sw2], rate: 4.8Mbps, delay: 1.7us}
  - {between: [sw2, sw3], rate: 8.7Mbps, delay: 2.4us}
  - {between: [h4, sw3], rate: 17.4Mbps, delay: 35us}
  - {between: [h7, sw2], rate: 17.4Mbps, delay: 37us}
  - {between: [h3, sw5], rate: 87Mbps, delay: 6.6us}
  - {between: [sw5, sw1], rate: 160Mbps, delay: 6.6us}
flows:
  - {name: f2, type: tcp, from: h3, to: h4}
  - {name: f4, type: tcp, from: h7, to: h4}
  - {name: f5, type: tcp, from: h4, to: h3}
run: {warmup: 31s, duration: 180s, seed: 5040, replications: 5}
