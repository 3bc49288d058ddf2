# Flow completion times under Poisson arrivals. The model was developed on other seeds, sizes, rates and buffers, so do
# not tune it on these.
version: 1
name: completion-times
description: The median and p99 of completion times for DCTCP, CUBIC and SACK, at loads of 20 to 80%.
models: [flow, max-min]
groups:
  - name: two-racks
    generate: {kind: dumbbell, pairs: 6, rate: 10Gbps, delay: 3us, far-delay: 3us, buffer: 600, aqm: "mark:40",
               window: 128, initial-window: 10, rto: 10ms, transfers: 3000, seed: 7101}
    sweep:
      - {variant: [dctcp, cubic, sack], sizes: completion-times/heavy-tail.txt, load: [0.2, 0.5, 0.8]}
      - {variant: [dctcp, cubic], sizes: "exponential:50kB", load: 0.6}
  - name: fat-tree
    generate: {kind: fat-tree, flows-per-host: 2, rate: 1Gbps, delay: 10us, buffer: 300, aqm: "mark:20",
               window: 96, initial-window: 10, rto: 20ms, transfers: 3000, seed: 7102}
    sweep:
      - {variant: [dctcp, cubic, sack], sizes: completion-times/heavy-tail.txt, load: [0.3, 0.7]}
      - {variant: [dctcp, sack], sizes: "exponential:50kB", load: 0.5}
  - name: incast
    generate: {kind: fat-tree, rate: 1Gbps, delay: 10us, aqm: "mark:20", variant: dctcp, window: 96, initial-window: 10,
               rto: 20ms, transfers: 2000, load: 0.3, sizes: "exponential:50kB", incast: 12, incasts: 20, seed: 7103}
    sweep: {buffer: [300, 60]}
