# Two steady streams into one gigabit port, which serves 987 Mb/s.
version: 1
name: two-into-one
hosts: [a, b, sink]
switches:
  - {name: s, profile: netgear-gs108v2}
defaults:
  link: {rate: 1Gbps}
links:
  - {between: [a, s]}
  - {between: [b, s]}
  - {between: [s, sink]}
flows:
  - {name: fixed, type: udp, from: a, to: sink, rate: 900Mbps}
  - {name: swept, type: udp, from: b, to: sink, rate: 300Mbps}
run: {warmup: 100ms, duration: 500ms}
