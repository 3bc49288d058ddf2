version: 1
name: lossy-cross-traffic-scheduler-fq-codel
hosts: [h1, h2]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 73, fqCodel: {}}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 950us
links:
  - {between: [sw1, sw2], rate: 13Mbps}
  - {between: [h1, sw1], delay: 13ms}
  - {between: [h2, sw2], delay: 3.2ms}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: 73, fqCodel: {}, shape: 5.6Mbps}, {class: 1, limit: 73, fqCodel: {}, shape: 2.1Mbps}, {class: 2, limit: 73, fqCodel: {}}]}}
flows:
  - {name: f1, type: tcp, from: h2, to: h1}
  - {name: f2, type: tcp, from: h1, to: h2, class: 2}
  - {name: f3, type: tcp, from: h2, to: h1}
run: {warmup: 24s, duration: 130s, seed: 4097, replications: 5}
