version: 1
name: short-queues-cross-traffic-scheduler-random-loss
hosts: [h1, h2, h3, h7]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 27}
  tcp: {variant: sack, window: 51, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1.1ms
links:
  - {between: [sw1, sw2], rate: 11Mbps, delay: 340ns, loss: 0.00067}
  - {between: [h1, sw1], rate: 66Mbps, delay: 1.7us}
  - {between: [h2, sw2], rate: 110Mbps, delay: 950ns}
  - {between: [h3, sw1], rate: 22Mbps, delay: 1.6us}
  - {between: [h7, sw2], rate: 44Mbps, delay: 1.9us}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: wfq, children: [{class: 0, limit: 27, weight: 4}, {class: 1, limit: 27}, {class: 2, limit: 27, weight: 2}]}}
  - {from: sw2, to: sw1, queue: {scheduler: priority, children: [{class: 0, limit: 27, shape: 6.4Mbps}, {scheduler: wfq, children: [{class: 1, limit: 27}, {class: 2, limit: 27}]}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f2, type: tcp, from: h2, to: h3, class: 1}
  - {name: f3, type: tcp, from: h1, to: h2}
  - {name: f4, type: tcp, from: h1, to: h7, class: 2}
run: {warmup: 28s, duration: 160s, seed: 2000, replications: 5}
