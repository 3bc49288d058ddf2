version: 1
name: lossy-cross-traffic-udp-dctcp-step-marking
hosts: [h1, h2, h3, h4]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 120, mark: 36}
  tcp: {variant: dctcp, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.2ms
links:
  - {between: [sw1, sw2], rate: 21Mbps, delay: 810us}
  - {between: [h1, sw1], rate: 22Mbps, delay: 4.2ms}
  - {between: [h2, sw2], rate: 110Mbps, delay: 2.3ms}
  - {between: [h3, sw1], rate: 400Mbps, delay: 5ms}
  - {between: [h4, sw3], rate: 24Mbps, delay: 1.5ms}
  - {between: [sw3, sw2], rate: 10Mbps, delay: 1.5ms}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, tcp: {window: 410}}
  - {name: f2, type: tcp, from: h2, to: h1}
  - {name: udp1, type: udp, from: h3, to: h4, rate: 530kbps}
  - {name: f3, type: tcp, from: h2, to: h3}
run: {warmup: 19s, duration: 110s, seed: 2917, replications: 5}
