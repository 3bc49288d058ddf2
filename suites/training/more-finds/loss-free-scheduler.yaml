version: 1
name: loss-free-scheduler
hosts: [h1, h2, h3, h4]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 26, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 66Mbps}
  - {between: [h1, sw1], delay: 4.2ms}
  - {between: [h2, sw2], delay: 3.4ms}
  - {between: [h3, sw1], delay: 2.9ms}
  - {between: [h4, sw3], delay: 4.8ms}
  - {between: [sw3, sw2], delay: 4.8ms}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: wfq, children: [{class: 0, limit: unlimited, weight: 6}, {class: 1, limit: unlimited}, {class: 2, limit: unlimited, weight: 2}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f3, type: tcp, from: h3, to: h4}
  - {name: f4, type: tcp, from: h3, to: h2, class: 2, tcp: {window: 29}}
run: {warmup: 2.1s, duration: 12s, seed: 2511, replications: 5}
