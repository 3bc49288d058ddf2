# Section 4.2 of Jin, Nicol and Caesar, "Efficient Gigabit Ethernet Switch Models for Large-scale Simulation":
# 900 Mb/s against 100 to 1,000 Mb/s into one port. The paper's measurements are only in figures, so the reference
# is its detailed queueing model of each switch, which only the embedded simulator has. Frames are 1538 bytes on the
# wire, and the base latency is zero.
version: 1
name: switches
description: The flow-level steady state of two measured switches against their queueing models.
models: [flow-ack]
references: [packet]
run: {replications: 20}   # the NetGear switch splits its loss by the phase between the streams, which the seed sets
budget: {mean: 0.02, max: 0.04}
groups:
  - name: netgear
    scenario: switches/two-into-one.yaml
    sweep:
      flows.swept.rate: &rates
        [100Mbps, 200Mbps, 300Mbps, 400Mbps, 500Mbps, 600Mbps, 700Mbps, 800Mbps, 900Mbps, 1000Mbps]
  - name: 3com
    scenario: switches/two-into-one.yaml
    set: {switches.s.profile: 3com-3cgsu08}
    sweep:
      flows.swept.rate: *rates
  # Figure 8: the loss of the simplified forms, aggregated and Q1, against that of the detailed ones.
  - name: figure-8
    scenario: switches/two-into-one.yaml
    models: [packet:simplified]
    budget: {mean: 0.02, max: 0.04, loss: 0.2}
    sweep:
      switches.s.profile: [netgear-gs108v2, 3com-3cgsu08]
      flows.swept.rate: *rates
