version: 1
name: short-queues-cross-traffic-scheduler
hosts: [h1, h2, h3, h4, h6]
switches: [sw1, sw2, sw3, sw4, sw5]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 21}
  tcp: {variant: newreno, window: 57, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 880us
links:
  - {between: [sw1, sw2], rate: 18Mbps, delay: 100ns}
  - {between: [sw2, sw3], rate: 16Mbps, delay: 72ns}
  - {between: [sw3, sw4], rate: 26Mbps, delay: 96ns}
  - {between: [sw4, sw5], rate: 14Mbps, delay: 160ns}
  - {between: [h1, sw1], rate: 104Mbps, delay: 2.4us}
  - {between: [h2, sw5], rate: 52Mbps, delay: 1.3us}
  - {between: [h3, sw2], rate: 52Mbps, delay: 500ns}
  - {between: [h4, sw3], rate: 260Mbps, delay: 5.5us}
  - {between: [h6, sw3], rate: 52Mbps, delay: 1.9us}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: 21, shape: 9.9Mbps}, {scheduler: wfq, children: [{class: 1, limit: 21, weight: 3}, {class: 2, limit: 21, weight: 3}]}]}}
  - {from: sw2, to: sw3, queue: {scheduler: wfq, children: [{class: 0, limit: 21, weight: 6}, {class: 1, limit: 21, weight: 3}, {class: 2, limit: 21, weight: 3}]}}
  - {from: sw5, to: h2, queue: {scheduler: priority, children: [{class: 0, limit: 21, shape: 19Mbps}, {class: 1, limit: 21, shape: 12Mbps}, {class: 2, limit: 21}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2, class: 1}
  - {name: f2, type: tcp, from: h3, to: h4, class: 1}
  - {name: f3, type: tcp, from: h1, to: h6}
  - {name: f4, type: tcp, from: h1, to: h3, class: 2}
run: {warmup: 21s, duration: 120s, seed: 8922, replications: 5}
