# Checks in seconds that a model and a reference work at all, on cases that lose nothing.
version: 1
name: smoke
description: One small case of each kind.
run: {warmup: 0.5s, duration: 1s}
budget: {max: 0.15}
groups:
  - name: line
    generate: {kind: line}
    sweep: {far-delay: [0.1ms, 5ms]}
  - name: cross-traffic
    generate: {kind: dumbbell, cross-traffic: true, far-delay: 3ms, buffer: 100}
  - name: tree
    generate: {kind: tree, max-depth: 2, min-leaves: 2, max-leaves: 3, seed: 1}
