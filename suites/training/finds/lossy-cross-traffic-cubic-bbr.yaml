version: 1
name: lossy-cross-traffic-cubic-bbr
hosts: [h1, h2]
switches: [sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 150}
  tcp: {variant: bbr, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 120us
links:
  - {between: [h1, sw3]}
  - {between: [h2, sw3], rate: 110Mbps, delay: 660us}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h2, to: h1, tcp: {variant: cubic, window: 140}}
run: {warmup: 4.6s, duration: 26s, seed: 1568, replications: 5}
