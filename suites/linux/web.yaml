# Users who fetch 60 kB and think for 3 s on average. 24 of them offer four fifths of the link.
version: 1
name: web
hosts: [server, clients]
switches: [s]
defaults:
  queue: {limit: 60}
  tcp: {variant: sack, window: 1000, rto: 200ms, initialWindow: 10}
links:
  - {between: [server, s]}
  - {between: [s, clients], rate: 5Mbps, delay: 40ms}
flows:
  - {name: users, type: onoff, from: server, to: clients, count: 6, size: 60kB, idle: {distribution: exponential, mean: 3s}}
run: {warmup: 10s, duration: 120s}
