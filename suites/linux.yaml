# Models against the kernel's own TCP. The rates are low, so that many runs fit on a core; see docs/linux.md.
version: 1
name: linux
description: Models against recorded runs of Linux's own TCP, with and without loss.
models: [packet, flow]
references: [recorded:linux]
run: {replications: 4}
budget: {mean: 0.15, rtt: 0.1, models: [packet]}
groups:
  - name: loss-free-path
    scenario: linux/path.yaml
    set: {defaults.queue.limit: unlimited}
    sweep: {defaults.tcp.variant: [sack, cubic], defaults.tcp.window: [4, 16, 64]}
    run: {warmup: 5s, duration: 10s, replications: 1}
    budget: {mean: 0.02, rtt: 0.05}
  - name: loss-free-shared
    scenario: [linux/three-rtts.yaml, linux/parking-lot.yaml, linux/two-way.yaml]
    set: {defaults.queue.limit: unlimited}
    sweep: [{defaults.tcp.variant: sack, defaults.tcp.window: 10}, {defaults.tcp.variant: cubic, defaults.tcp.window: 24}]
    run: {warmup: 10s, duration: 20s, replications: 1}
    budget: {mean: 0.05, models: [packet]}
  - name: random-loss
    scenario: linux/path.yaml
    set: {links.1.rate: 100Mbps}
    sweep:
      - {defaults.tcp.variant: [sack, cubic], links.1.delay: 20ms, links.1.loss: [0.003, 0.01, 0.03]}
      - {defaults.tcp.variant: [sack, cubic], links.1.delay: 80ms, links.1.loss: [0.001, 0.01]}
  - name: delayed-acks
    scenario: linux/path.yaml
    set: {links.1.loss: 0.005, defaults.tcp.ackEvery: 2}
    sweep: {defaults.tcp.variant: [sack, cubic]}
  - name: one-flow
    scenario: linux/path.yaml
    sweep: {defaults.tcp.variant: [sack, cubic], defaults.queue.limit: [4, 10, 40]}
    run: {duration: 40s, replications: 1}
  - name: drop-tail
    scenario: [linux/three-rtts.yaml, linux/parking-lot.yaml, linux/two-way.yaml]
    sweep: {defaults.tcp.variant: [sack, cubic]}
  - name: red
    scenario: linux/three-rtts.yaml
    set: {defaults.queue: {limit: 100, red: {min: 8, max: 30}}}
    sweep: {defaults.tcp.variant: [sack, cubic]}
  - name: cubic-beside-sack
    scenario: linux/three-rtts.yaml
    set: {flows.middle.tcp: {variant: cubic}}
    sweep: {defaults.queue.limit: [15, 80]}
  - name: short-flows
    scenario: linux/web.yaml
    sweep: {defaults.tcp.variant: [sack, cubic], flows.users.count: [6, 24]}
  - name: generated
    generate: {kind: random, regime: lossy, rate: 3Mbps, max-switches: 3, max-flows: 5, rto: 200ms}
    sweep:
      - {variant: sack, seed: 7101..7106}
      - {variant: cubic, seed: 7107..7112}
      - {variant: sack, rate: 8Mbps, seed: 7113..7116}
      - {variant: cubic, rate: 8Mbps, seed: 7117..7120}
    run: {warmup: 20s, duration: 120s, replications: 2}
