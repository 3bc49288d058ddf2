# The experiments of sections 7.1 to 7.5 in Geyer, Schneele and Carle, "Practical Performance Evaluation of Ethernet
# Networks with Flow-Level Network Modeling" (ValueTools 2013). docs/generators.md says what was assumed where the
# paper gives a topology only as a figure. The simulators run NewReno where the paper has Reno.
version: 1
name: paper
description: The flow-level paper's experiments, for the published model with and without ACKs.
models: [flow-ack, flow-basic]
run: {warmup: 1s, duration: 3s}
groups:
  - name: line
    generate: {kind: line}
    sweep: {far-delay: [0.1ms, 0.5ms, 1ms, 1.5ms, 2ms, 3ms, 4ms, 6ms, 10ms]}
  - name: dumbbell
    generate: {kind: dumbbell}
    sweep: {far-delay: [1ms, 2ms, 3ms, 4ms, 5ms, 6ms]}
  - name: cross-traffic
    generate: {kind: dumbbell, cross-traffic: true}
    sweep: {far-delay: [1ms, 2ms, 3ms, 4ms, 5ms, 6ms]}
  - name: daisy-chain
    generate: {kind: daisy-chain}
    run: {warmup: 2s, duration: 5s}
  - name: tree
    generate: {kind: tree, max-depth: 4, min-leaves: 4, max-leaves: 8, min-flows: 1, max-flows: 1}
    sweep: {seed: 1..4}
    run: {warmup: 1s, duration: 2s}
