version: 1
name: lossy-cross-traffic-red
hosts: [h1, h2, h3]
switches: [sw2, sw4]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 140, red: {min: 18, max: 54, probability: 0.1, weight: 0.002}}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 3.5ms
links:
  - {between: [sw2, sw4], rate: 3.5Mbps}
  - {between: [h1, sw2], delay: 40ms}
  - {between: [h2, sw4], delay: 12ms}
  - {between: [h3, sw2], delay: 38ms}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h3, to: h2, tcp: {window: 39}}
run: {warmup: 88s, duration: 500s, seed: 8772, replications: 5}
