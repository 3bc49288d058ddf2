# Every regime and every scheduler, for unattended runs against results/baselines/nightly.yaml. The baseline is the
# gate. The budgets only mark where the model claims to be accurate, so the lossy groups, whose references are noisy,
# have none.
version: 1
name: nightly
description: A few hundred cases, loss-free and lossy, LAN and WAN, under every scheduler.
models: [flow, flow-ack]
groups:
  - include: paper
  - include: accuracy
  - name: small-trees
    generate: {kind: tree, max-depth: 2, min-leaves: 2, max-leaves: 5, rate: 10Mbps}
    sweep: {seed: 101..130}
    run: {warmup: 2s, duration: 6s}
  - name: fat-tree
    generate: {kind: fat-tree, rate: 10Mbps}
    sweep: {seed: 101..106}
    run: {warmup: 1s, duration: 3s}
  - name: parking-lot
    generate: {kind: parking-lot, rate: 10Mbps, buffer: unlimited}
    sweep: {hops: [2, 5], cross-traffic: [false, true], delay: [50ns, 2ms]}
    run: {warmup: 2s, duration: 6s}
  - name: scheduled
    generate: {kind: random, regime: loss-free, frame-hops: 150000}
    sweep: {scheduler: [fifo, wfq, priority, nested, mixed], seed: 101..114}
  - name: scheduled-lossy
    generate: {kind: random, regime: lossy, frame-hops: 400000}
    sweep: {scheduler: [wfq, priority, nested, mixed], seed: 101..105}
    run: {replications: 3}
  - name: wan-random-loss
    generate: {kind: line, rate: 10Mbps, window: 200, buffer: 200}
    sweep: {variant: [newreno, sack, cubic], far-delay: [20ms, 100ms], links.1.loss: [0.001, 0.003, 0.01, 0.03]}
    run: {warmup: 10s, duration: 100s, replications: 3}
  - name: wan-buffers
    generate: {kind: dumbbell, rate: 50Mbps, bottleneck-rate: 4Mbps, bottleneck-delay: 20ms, far-delay: 30ms,
               window: 1000, host-jitter: 3ms}
    sweep: {variant: [newreno, sack, cubic], cross-traffic: [false, true], buffer: [15, 30, 60, 120]}
    run: {warmup: 20s, duration: 80s, replications: 3}
