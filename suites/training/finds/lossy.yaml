version: 1
name: lossy
hosts: [h1, h2, h6, h9]
switches: [sw2, sw4, sw5]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 65}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 4.4ms
links:
  - {between: [sw2, sw4], rate: 4.2Mbps, delay: 250us}
  - {between: [sw4, sw5], rate: 2.8Mbps}
  - {between: [h1, sw2], rate: 8.4Mbps, delay: 810us}
  - {between: [h2, sw5], rate: 16.8Mbps, delay: 450us}
  - {between: [h6, sw2], delay: 620us}
  - {between: [h9, sw5], rate: 3.8Mbps, delay: 200us}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f5, type: tcp, from: h9, to: h6, tcp: {window: 40}}
run: {warmup: 160s, duration: 930s, seed: 8488, replications: 5}
