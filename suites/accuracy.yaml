# The table in docs/accuracy.md: every model against a simulator, by regime. The constants of `flow` are fitted on seeds
# from 1000 to 4999, so these cases are fresh; do not fit on them. No case is left out for being hard. The generator
# sizes each run by its work, and the suite takes about ten minutes of ns-3 on one core.
version: 1
name: accuracy
description: Generated scenarios without loss, with loss, and with short queues.
models: [flow, flow-ack, flow-basic]
groups:
  - name: no-loss
    generate: {kind: random, regime: loss-free}
    sweep: {seed: 5001..5020}
  - name: no-loss-scheduled
    generate: {kind: random, regime: loss-free, scheduler: mixed}
    sweep: {seed: 5021..5026}
  - name: no-loss-trees
    generate: {kind: tree, max-depth: 3, min-leaves: 3, max-leaves: 5}
    sweep: {seed: 5027..5032}
    run: {warmup: 0.5s, duration: 0.5s}
  - name: lossy
    generate: {kind: random, regime: lossy, frame-hops: 1200000}
    sweep: {seed: 5101..5148}
    run: {replications: 3}
  - name: short-queues
    generate: {kind: random, regime: short-queues, frame-hops: 500000}
    sweep: {seed: 5201..5208}
    run: {replications: 3}
