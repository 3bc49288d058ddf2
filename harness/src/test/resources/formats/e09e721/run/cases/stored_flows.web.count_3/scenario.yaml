version: 1
name: stored/flows.web.count=3
hosts: [a, b, c]
switches:
  - {name: s, processing: 2us}
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 10}
  tcp: {variant: sack, window: 14, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 1ms
links:
  - {between: [a, s]}
  - {between: [b, s], weight: 2}
  - {between: [s, c], rate: 10Mbps, delay: 5ms, loss: 0.001}
ports:
  - {from: s, to: c, queue: {scheduler: wfq, children: [{class: 1, limit: 10, weight: 3, shape: 5Mbps}, {limit: 64kB}]}}
flows:
  - {name: bulk, type: tcp, from: a, to: c}
  - {name: web, type: onoff, from: b, to: c, class: 1, count: 3, size: 20kB, idle: {distribution: exponential, mean: 1s}}
  - {name: voice, type: udp, from: a, to: [b, c], rate: 100kbps, frame: 200B}
run: {warmup: 1s, duration: 5s, replications: 2}
