version: 1
name: loss-free-scheduler
hosts: [h1, h3]
switches: [sw1, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 28, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw3], rate: 200Mbps}
  - {between: [h1, sw1], rate: 200Mbps}
  - {between: [h3, sw3], rate: 2Gbps}
ports:
  - {from: sw1, to: sw3, queue: {scheduler: priority, children: [{class: 0, limit: unlimited, shape: 110Mbps}, {scheduler: wfq, children: [{class: 1, limit: unlimited, weight: 3}, {class: 2, limit: unlimited, weight: 3}]}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h3, class: 1}
  - {name: f2, type: tcp, from: h1, to: h3, class: 2, tcp: {window: 7}}
run: {warmup: 620ms, duration: 3.5s, seed: 7481, replications: 5}
