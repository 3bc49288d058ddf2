# The middle port holds 30 frames of any size. Two windows of data fit, but not with the ACKs of f3 among them.
version: 1
name: acks-fill-the-queue
hosts: [cli1, cli2, srv1, srv2]
switches: [sw1, sw2]
defaults:
  queue: {limit: 30}
  hostJitter: 123us
links:
  - {between: [cli1, sw1]}
  - {between: [cli2, sw1]}
  - {between: [sw1, sw2]}
  - {between: [sw2, srv1]}
  - {between: [sw2, srv2], delay: 400us}
flows:
  - {name: f1, from: cli1, to: srv1}
  - {name: f2, from: cli2, to: srv2}
  - {name: f3, from: srv2, to: cli1}
run: {warmup: 2s, duration: 20s}
