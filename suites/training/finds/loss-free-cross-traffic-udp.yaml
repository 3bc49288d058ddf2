version: 1
name: loss-free-cross-traffic-udp
hosts: [h2, h3, h6]
switches: [sw1, sw3, sw4]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 64, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw3], rate: 22Mbps}
  - {between: [h3, sw3]}
  - {between: [h6, sw1]}
  - {between: [h2, sw4], delay: 8.2ms}
  - {between: [sw4, sw1], delay: 8.2ms}
flows:
  - {name: f2, type: tcp, from: h3, to: h2}
  - {name: f3, type: tcp, from: h2, to: h3}
  - {name: udp2, type: udp, from: h3, to: h6, rate: 3.1Mbps}
run: {warmup: 2.7s, duration: 15s, seed: 5787, replications: 5}
