version: 1
name: lossy-scheduler
hosts: [h1, h2, h3]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 40}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.9ms
links:
  - {between: [sw1, sw2], rate: 5.1Mbps}
  - {between: [sw2, sw3], rate: 4.3Mbps}
  - {between: [h1, sw2], delay: 11ms}
  - {between: [h2, sw3], rate: 10.2Mbps, delay: 12ms}
  - {between: [h3, sw1], rate: 10.2Mbps}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: 40, shape: 1.8Mbps}, {class: 1, limit: 40, shape: 870kbps}, {class: 2, limit: 40}]}}
  - {from: sw2, to: sw3, queue: {scheduler: priority, children: [{class: 0, limit: 40, shape: 1.8Mbps}, {class: 1, limit: 40, shape: 1.1Mbps}, {class: 2, limit: 40}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f2, type: tcp, from: h3, to: h2, class: 1}
run: {warmup: 120s, duration: 690s, seed: 6309, replications: 5}
