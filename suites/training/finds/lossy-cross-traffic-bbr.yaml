version: 1
name: lossy-cross-traffic-bbr
hosts: [h1, h2, h3, h5]
switches: [sw3, sw4, sw5]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 36}
  tcp: {variant: bbr, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 3.4ms
links:
  - {between: [sw5, sw3], rate: 4.4Mbps}
  - {between: [sw3, sw4], rate: 3.6Mbps}
  - {between: [h1, sw5]}
  - {between: [h2, sw3], rate: 44Mbps, delay: 16ms}
  - {between: [h3, sw5], delay: 14ms}
  - {between: [h5, sw4], rate: 44Mbps, delay: 2.6ms}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h3, to: h5}
  - {name: f3, type: tcp, from: h2, to: h5, tcp: {variant: newreno}}
  - {name: f4, type: tcp, from: h1, to: h2}
run: {warmup: 92s, duration: 520s, seed: 6526, replications: 5}
