version: 1
name: lossy-cross-traffic-scheduler-random-loss
hosts: [h1, h2]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 120}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 3.3ms
links:
  - {between: [sw1, sw2], rate: 3.7Mbps, loss: 0.00035}
  - {between: [h1, sw1], rate: 37Mbps}
  - {between: [h2, sw2], delay: 1.5ms}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: 120, shape: 1.7Mbps}, {class: 1, limit: 120, shape: 930kbps}, {class: 2, limit: 120}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h2, to: h1}
run: {warmup: 83s, duration: 470s, seed: 7085, replications: 5}
