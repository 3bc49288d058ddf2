version: 1
name: lossy-cross-traffic-random-loss-cubic-bbr
hosts: [h1, h2, h3]
switches: [sw1, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: bbr, window: 64, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw3], rate: 4.9Mbps, loss: 0.00039}
  - {between: [h1, sw1], delay: 2.8ms}
  - {between: [h2, sw3], rate: 84Mbps, delay: 2.2ms}
  - {between: [h3, sw1], rate: 16.8Mbps, delay: 340us}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h2, to: h3, tcp: {variant: cubic}}
run: {warmup: 63s, duration: 360s, seed: 6150, replications: 5}
