version: 1
name: lossy-bbr-fq-codel
hosts: [h1, h2]
switches: [sw1]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 150, fqCodel: {}}
  tcp: {variant: sack, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 500us
links:
  - {between: [h1, sw1], delay: 23ms}
  - {between: [h2, sw1], rate: 24.4Mbps}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h1, to: h2, tcp: {variant: bbr}}
run: {warmup: 38s, duration: 210s, seed: 7877, replications: 5}
