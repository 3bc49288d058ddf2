version: 1
name: loss-free-cross-traffic-scheduler
hosts: [h1, h2]
switches: [sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 40, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw2, sw3], rate: 130Mbps}
  - {between: [h1, sw2], rate: 130Mbps}
  - {between: [h2, sw3], rate: 130Mbps}
ports:
  - {from: sw3, to: sw2, queue: {scheduler: wfq, children: [{class: 0, limit: unlimited, weight: 4}, {class: 1, limit: unlimited}, {class: 2, limit: unlimited, weight: 3}]}}
flows:
  - {name: f1, type: tcp, from: h2, to: h1, class: 1}
  - {name: f2, type: tcp, from: h1, to: h2, tcp: {window: 9}}
run: {warmup: 470ms, duration: 2.7s, seed: 7738, replications: 5}
