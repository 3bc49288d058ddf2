version: 1
name: lossy-cross-traffic-scheduler-codel
hosts: [h1, h2]
switches: [sw2, sw3]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 80, codel: {}}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 4.7ms
links:
  - {between: [sw3, sw2], rate: 2.6Mbps}
  - {between: [h2, sw2], delay: 4.6ms}
  - {between: [h1, sw3], rate: 26Mbps, delay: 31ms}
ports:
  - {from: sw2, to: sw3, queue: {scheduler: priority, children: [{class: 0, limit: 80, codel: {}, shape: 1.5Mbps}, {scheduler: wfq, children: [{class: 1, limit: 80, codel: {}, weight: 3}, {class: 2, limit: 80, codel: {}}]}]}}
flows:
  - {name: f1, type: tcp, from: h2, to: h1, class: 2}
  - {name: f2, type: tcp, from: h1, to: h2, class: 1}
  - {name: f4, type: tcp, from: h1, to: h2, class: 2}
run: {warmup: 120s, duration: 670s, seed: 1306, replications: 5}
