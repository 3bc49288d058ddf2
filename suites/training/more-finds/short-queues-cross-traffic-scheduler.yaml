version: 1
name: short-queues-cross-traffic-scheduler
hosts: [h1, h2]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 24}
  tcp: {variant: newreno, window: 18, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 680us
links:
  - {between: [sw1, sw2], rate: 18Mbps}
  - {between: [h1, sw1]}
  - {between: [h2, sw2]}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: 24, shape: 6.8Mbps}, {class: 1, limit: 24, shape: 3.2Mbps}, {class: 2, limit: 24}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f4, type: tcp, from: h2, to: h1, class: 1}
run: {warmup: 17s, duration: 97s, seed: 550, replications: 5}
