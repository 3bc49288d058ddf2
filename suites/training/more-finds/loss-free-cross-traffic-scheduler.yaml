version: 1
name: loss-free-cross-traffic-scheduler
hosts: [h1, h2, h3, h4, h10]
switches: [sw1, sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 6, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 25Mbps}
  - {between: [sw1, sw3], rate: 62Mbps}
  - {between: [h1, sw2], delay: 1.4ms}
  - {between: [h2, sw3]}
  - {between: [h3, sw1], rate: 62Mbps}
  - {between: [h4, sw1]}
  - {between: [h10, sw2]}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: unlimited, shape: 11Mbps}, {class: 1, limit: unlimited, shape: 8Mbps}, {class: 2, limit: unlimited}]}}
  - {from: sw2, to: sw1, queue: {scheduler: priority, children: [{class: 0, limit: unlimited, shape: 10Mbps}, {class: 1, limit: unlimited, shape: 7.5Mbps}, {class: 2, limit: unlimited}]}}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h4, to: h3, class: 2, tcp: {window: 30}}
  - {name: f4, type: tcp, from: h2, to: h4}
  - {name: f6, type: tcp, from: h10, to: h3}
  - {name: f7, type: tcp, from: h2, to: h4, class: 2}
  - {name: f9, type: tcp, from: h2, to: h4, class: 2}
run: {warmup: 1.1s, duration: 6.2s, seed: 989, replications: 5}
