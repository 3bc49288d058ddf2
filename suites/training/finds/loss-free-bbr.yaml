version: 1
name: loss-free-bbr
hosts: [h1, h2, h3]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 19, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 91Mbps, delay: 11us}
  - {between: [h1, sw1], rate: 91Mbps, delay: 45us}
  - {between: [h2, sw2], rate: 91Mbps, delay: 9.7us}
  - {between: [h3, sw2], rate: 91Mbps, delay: 59us}
flows:
  - {name: f1, type: tcp, from: h2, to: h1, tcp: {window: 64}}
  - {name: f2, type: tcp, from: h3, to: h1, tcp: {variant: bbr}}
  - {name: f3, type: tcp, from: h2, to: h1}
run: {warmup: 1.4s, duration: 7.7s, seed: 6009, replications: 5}
