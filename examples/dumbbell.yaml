# Two downloads and one upload share a 100 Mb/s link. The upload's ACKs wait behind the downloads' data, which a
# model without ACKs cannot see: compare --engine flow-basic with --engine flow-ack.
name: dumbbell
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
  - {name: f1, type: tcp, from: cli1, to: srv1}
  - {name: f2, type: tcp, from: cli2, to: srv2}
  - {name: f3, type: tcp, from: srv2, to: cli1}
