# A dumbbell with one far server, whose flow f3 runs against the others. Its ACKs take the middle queue to its limit.
version: 1
name: dumbbell-cross
hosts: [cli1, cli2, srv1, srv2]
switches: [sw1, sw2]
defaults:
  queue: {limit: 30}
links:
  - {between: [cli1, sw1]}
  - {between: [cli2, sw1]}
  - {between: [sw1, sw2]}
  - {between: [sw2, srv1]}
  - {between: [sw2, srv2], delay: 1.5ms}
flows:
  - {name: f1, from: cli1, to: srv1}
  - {name: f2, from: cli2, to: srv2}
  - {name: f3, from: srv2, to: cli1}
run: {warmup: 2s, duration: 5s}
