version: 1
name: loss-free-cross-traffic-bbr
hosts: [h4, h5]
switches: [sw1, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: sack, window: 6, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw3], rate: 26Mbps}
  - {between: [h5, sw1]}
  - {between: [h4, sw3], rate: 300Mbps}
flows:
  - {name: f2, type: tcp, from: h4, to: h5}
  - {name: f4, type: tcp, from: h5, to: h4, tcp: {variant: bbr, window: 37}}
run: {warmup: 2.4s, duration: 13s, seed: 1619, replications: 5}
