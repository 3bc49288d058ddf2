version: 1
name: lossy-cross-traffic
hosts: [h1, h2]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 54}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 7.2ms
links:
  - {between: [sw1, sw2], rate: 1.7Mbps, delay: 1.6ms}
  - {between: [sw1, sw3], rate: 1.8Mbps, delay: 890us}
  - {between: [h1, sw2], rate: 3.6Mbps, delay: 23ms}
  - {between: [h2, sw3], rate: 7.2Mbps, delay: 40ms}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f3, type: tcp, from: h2, to: h1}
run: {warmup: 140s, duration: 770s, seed: 4420, replications: 5}
