# The three networks of Below and Killat, "Internet Traffic Generation for Large Simulations Scenarios with a Target
# Traffic Matrix" (2002), each with its fullest link at 66 to 70%. The paper has its backbone, B-WiN, only in a figure,
# so Abilene stands in, with a made-up gravity matrix. Each scenario is the output of `flowgauge allocate`, and names
# its command. Sizes are constant, as the paper advises.
version: 1
name: traffic-matrix
description: Web sources allocated for a traffic matrix, by the paper's estimate and refined, against their targets.
prefer: [ns2, ns3:mended]
models: [flow]
budget: {mean: 0.05, transferTime: 0.15}
groups:
  - name: bottleneck
    scenario: [traffic-matrix/bottleneck-paper.yaml, traffic-matrix/bottleneck-refined.yaml]
    run: {duration: 100s}
  - name: parking-lot
    scenario: [traffic-matrix/parking-lot-paper.yaml, traffic-matrix/parking-lot-refined.yaml]
    run: {duration: 100s}
  # Eight million frames a case take ns-2 five minutes; `--reference ns2` runs them there all the same.
  - name: backbone
    scenario: [traffic-matrix/abilene-paper.yaml, traffic-matrix/abilene-refined.yaml]
    prefer: [packet]
    run: {warmup: 3s, duration: 20s}
