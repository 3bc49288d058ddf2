# How far the simulators differ from each other. No model can be held to less than that.
version: 1
name: simulators
description: ns-3 against OMNeT++, ns-2 and the embedded simulator.
groups:
  - include: paper
    models: [ns3]
    references: [omnetpp, ns2, packet]
  - include: lossy
