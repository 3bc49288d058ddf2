version: 1
name: loss-free-cross-traffic
hosts: [h1, h2, h4, h5, h7]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 40, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 64Mbps}
  - {between: [h1, sw1]}
  - {between: [h2, sw2]}
  - {between: [h4, sw1]}
  - {between: [h5, sw2], rate: 200Mbps}
  - {between: [h7, sw2], rate: 640Mbps}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h1, to: h2}
  - {name: f3, type: tcp, from: h1, to: h2}
  - {name: f4, type: tcp, from: h5, to: h4}
  - {name: f5, type: tcp, from: h7, to: h5}
run: {warmup: 470ms, duration: 2.7s, seed: 4586, replications: 5}
