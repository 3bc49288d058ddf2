version: 1
name: loss-free-cross-traffic-scheduler-udp
hosts: [h1, h2, h3, h5]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: newreno, window: 8, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 31Mbps}
  - {between: [h1, sw1]}
  - {between: [h2, sw2], rate: 62Mbps}
  - {between: [h3, sw1], delay: 34us}
  - {between: [h5, sw2]}
ports:
  - {from: sw2, to: sw1, queue: {scheduler: wfq, children: [{class: 0, limit: unlimited, weight: 6}, {class: 1, limit: unlimited}, {class: 2, limit: unlimited, weight: 4}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f2, type: tcp, from: h2, to: h3, class: 2}
  - {name: udp1, type: udp, from: h2, to: h3, rate: 2.4Mbps}
  - {name: f3, type: tcp, from: h5, to: h2, class: 1}
run: {warmup: 1.8s, duration: 10s, seed: 3441, replications: 5}
