version: 1
name: loss-free-cross-traffic-scheduler-cubic
hosts: [h1, h2, h3, h4, h5, h6, h7, h8, h9, h10, h11, h12]
switches: [sw1, sw2]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: unlimited}
  tcp: {variant: cubic, window: 7, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
links:
  - {between: [sw1, sw2], rate: 130Mbps, delay: 11us}
  - {between: [h1, sw1], rate: 130Mbps, delay: 18us}
  - {between: [h2, sw2], rate: 260Mbps, delay: 11us}
  - {between: [h3, sw1], rate: 130Mbps, delay: 820us}
  - {between: [h4, sw2], rate: 260Mbps, delay: 28us}
  - {between: [h5, sw1], rate: 1.3Gbps, delay: 31us}
  - {between: [h6, sw2], rate: 260Mbps, delay: 11us}
  - {between: [h7, sw1], rate: 130Mbps, delay: 13us}
  - {between: [h8, sw2], rate: 260Mbps, delay: 7us}
  - {between: [h9, sw1], rate: 130Mbps, delay: 24us}
  - {between: [h10, sw1], rate: 130Mbps, delay: 39us}
  - {between: [h11, sw2], rate: 130Mbps, delay: 68us}
  - {between: [h12, sw2], rate: 260Mbps, delay: 7us}
ports:
  - {from: sw1, to: sw2, queue: {scheduler: priority, children: [{class: 0, limit: unlimited, shape: 52Mbps}, {scheduler: wfq, children: [{class: 1, limit: unlimited, weight: 4}, {class: 2, limit: unlimited}]}]}}
  - {from: sw2, to: sw1, queue: {scheduler: priority, children: [{class: 0, limit: unlimited, shape: 53Mbps}, {scheduler: wfq, children: [{class: 1, limit: unlimited}, {class: 2, limit: unlimited, weight: 2}]}]}}
flows:
  - {name: f1, type: tcp, from: h1, to: h2}
  - {name: f2, type: tcp, from: h3, to: h4, class: 1, tcp: {window: 25}}
  - {name: f3, type: tcp, from: h6, to: h5, class: 1, tcp: {window: 27}}
  - {name: f4, type: tcp, from: h7, to: h8, class: 2}
  - {name: f5, type: tcp, from: h9, to: h4, tcp: {window: 12}}
  - {name: f6, type: tcp, from: h11, to: h10, class: 2, tcp: {window: 10}}
  - {name: f7, type: tcp, from: h12, to: h9}
run: {warmup: 470ms, duration: 2.7s, seed: 611, replications: 5}
