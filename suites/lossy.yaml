# The embedded simulator against ns-3 where frames are lost: to full queues, to RED and on links. TCP is chaotic here,
# so every case is replicated, and most have host jitter against phase locking. Add --reference ns2 for a second opinion.
#
# The reference is ns3:mended. With --reference ns3 the groups newreno-* are over the budget, because ns-3's NewReno
# retransmits needlessly after a recovery; docs/ns3.md lists its defects. Its SACK lacks Linux's RACK, which costs
# it 0.39 against packet at a loss of 3%, so Linux is the reference for sack-random-loss.
version: 1
name: lossy
description: The embedded simulator against ns-3 on scenarios with loss.
models: [packet]
references: [ns3:mended]
run: {replications: 4}
budget: {mean: 0.15}
groups:
  - name: full-queues
    scenario:
      - lossy/acks-fill-the-queue.yaml
      - lossy/dumbbell-cross.yaml
      - lossy/rtt-unfairness.yaml
      - lossy/two-bottlenecks.yaml
  - name: sack-random-loss
    scenario: lossy/lossy-link.yaml
    set: {defaults.tcp.variant: sack}
    references: [recorded:linux]
    sweep: {links.0.loss: [0.003, 0.01, 0.03]}
  - name: sack-drop-tail
    scenario: lossy/bottleneck.yaml
    set: {defaults.tcp.variant: sack}
  - name: delayed-acks
    scenario: lossy/lossy-link.yaml
    set: {defaults.tcp.ackEvery: 2}
  - name: cubic
    scenario: lossy/lossy-link.yaml
    set: {defaults.tcp: {variant: cubic, window: 500}, links.0.delay: 100ms, links.0.loss: 0.0003}
  - name: newreno-random-loss
    scenario: lossy/lossy-link.yaml
    sweep: {links.0.loss: [0.003, 0.01, 0.03]}
  - name: newreno-drop-tail
    scenario: lossy/bottleneck.yaml
  - name: newreno-red
    scenario: lossy/bottleneck.yaml
    set: {defaults.queue: {limit: 100, red: {min: 10, max: 40}}}
