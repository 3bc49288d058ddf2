# The embedded simulator against ns-3 where frames are lost: to full queues, to RED and on links.
# TCP is chaotic here, so every case is replicated, and most have host jitter against phase locking.
# CUBIC runs only with large windows: ns-3 before 3.41 lacks the Reno-friendly region that rules small ones.
version: 1
name: lossy
description: The embedded simulator against ns-3 on scenarios with loss.
models: [packet]
references: [ns3]
run: {replications: 4}
budget: {mean: 0.15}
groups:
  - name: full-queues
    scenario:
      - lossy/acks-fill-the-queue.yaml
      - lossy/dumbbell-cross.yaml
      - lossy/rtt-unfairness.yaml
      - lossy/two-bottlenecks.yaml
  - name: random-loss
    scenario: lossy/lossy-link.yaml
    sweep: {defaults.tcp.variant: [newreno, sack], links.0.loss: [0.003, 0.01, 0.03]}
  - name: delayed-acks
    scenario: lossy/lossy-link.yaml
    set: {defaults.tcp.ackEvery: 2}
  - name: drop-tail
    scenario: lossy/bottleneck.yaml
    sweep: {defaults.tcp.variant: [newreno, sack]}
  - name: red
    scenario: lossy/bottleneck.yaml
    set: {defaults.queue: {limit: 100, red: {min: 10, max: 40}}}
  - name: cubic
    scenario: lossy/lossy-link.yaml
    set: {defaults.tcp: {variant: cubic, window: 500}, links.0.delay: 100ms, links.0.loss: 0.0003}
