version: 1
name: lossy-fq-codel
hosts: [h7, h8]
switches: [sw2, sw3, sw4]
defaults:
  link: {rate: 100Mbps, delay: 50ns}
  queue: {limit: 71, fqCodel: {}}
  tcp: {variant: newreno, window: 1000, mss: 1460B, rto: 1s, ackEvery: 1, initialWindow: 1}
  hostJitter: 2.9ms
links:
  - {between: [sw2, sw3], rate: 4.2Mbps, delay: 1ms}
  - {between: [sw3, sw4], rate: 6.3Mbps, delay: 2.9ms}
  - {between: [h7, sw2], rate: 10.6Mbps, delay: 17ms}
  - {between: [h8, sw4], rate: 10.6Mbps, delay: 40ms}
flows:
  - {name: f4, type: tcp, from: h7, to: h8, tcp: {window: 60}}
run: {warmup: 110s, duration: 620s, seed: 2482, replications: 5}
