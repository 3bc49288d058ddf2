# Figures 2 to 5 of Geyer, Schneele and Carle, "Towards Stochastic Flow-Level Network Modeling: Performance Evaluation
# of Short TCP Flows". The paper leaves out the window, the queue and most link rates. Assumed here: ns-2's defaults
# of 20 segments and 50 frames, NewReno, 100 Mb/s, and that its "kb" and "Mb" of file size are bytes.
version: 1
name: short-flows
description: The short-flows paper's experiments, for the ON/OFF models with and without slow start.
models: [flow, flow-ack, "flow-ack:two-state"]
prefer: [ns2, ns3:mended]
# The published models are shown beside flow, but not held to its budget in every case.
budget: {mean: 0.10, transferTime: 0.15, models: [flow]}
run: {warmup: 100s, duration: 1000s, replications: 4}
groups:
  # Figure 2: the number of concurrent flows hardly depends on the distributions.
  - name: distributions
    scenario: short-flows/dumbbell.yaml
    set: {links.1.rate: 1.5Mbps, defaults.hostJitter: 8ms}
    sweep:
      flows.users.count: [5, 10, 15]
      flows.users.size: [{distribution: exponential, mean: 200kB}, {distribution: pareto, mean: 200kB, shape: 2.5}]
      flows.users.idle: [{distribution: exponential, mean: 5s}, {distribution: pareto, mean: 5s, shape: 2.5}]

  # Figure 3: the throughput of two classes. The link has 1 ms here, and a queue that holds every window.
  - name: two-classes
    scenario: short-flows/dumbbell.yaml
    set:
      links.1.delay: 1ms
      defaults.queue.limit: 500
      flows:
        - name: small
          type: onoff
          from: servers
          to: clients
          size: {distribution: pareto, mean: 10MB, shape: 2.5}
          idle: {distribution: exponential, mean: 10s}
        - name: large
          type: onoff
          from: servers
          to: clients
          size: {distribution: pareto, mean: 30MB, shape: 2.5}
          idle: {distribution: exponential, mean: 1s}
    sweep: {flows.small.count: [2, 5, 10, 20]}
    run: {warmup: 15s, duration: 150s, replications: 3}

  # Figure 4: the time that one file takes over a long, lossy link.
  - name: file-size
    scenario: short-flows/dumbbell.yaml
    set: {links.1.loss: 0.005, flows.users.idle: 1s}
    sweep: {flows.users.size: [1kB, 5kB, 20kB, 50kB, 100kB, 200kB, 400kB, 800kB, 1600kB]}

  # Figure 5: the number of concurrent flows when slow start takes much of each transfer.
  - name: slow-start
    scenario: short-flows/dumbbell.yaml
    set:
      links.1.loss: 0.005
      flows.users.count: 10
      flows.users.size: {distribution: pareto, mean: 340kB, shape: 2.5}
      flows.users.idle.mean: 3s
    run: {duration: 500s}
