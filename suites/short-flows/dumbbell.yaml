# Figure 1 of the short-flows paper. Its N senders and N receivers are one host each here: their links are never
# the bottleneck, or else share as the middle link would.
name: dumbbell
hosts: [servers, clients]
switches: [sw1, sw2]
defaults:
  queue: {limit: 50}
  tcp: {window: 20}
links:
  - {between: [servers, sw1], rate: 1Gbps}
  - {between: [sw1, sw2], delay: 150ms}
  - {between: [sw2, clients], rate: 1Gbps}
flows:
  - {name: users, type: onoff, from: servers, to: clients, size: 200kB, idle: {distribution: exponential, mean: 5s}}
