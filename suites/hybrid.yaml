# Repeats the validation in the slides on hybrid modelling of TCP networks (the model of Bohacek, Hespanha, Lee and
# Obraczka). The slides give rates, delays and the share of UDP. Assumed here: SACK, 1000-byte frames, a queue of 60
# frames, access links 20 times as fast as the bottleneck, UDP periods of 0.5 s on average, the start times and RED's
# settings. The slides do not say whether the queue grows with the rate, so the faster links run both ways.
# Jitter of one frame's time breaks phase locking; at 500 Mb/s it is off, as it would take most of ns-2's time.
version: 1
name: hybrid
description: Slow start, the sawtooth, unequal round trips and RED, from 5 to 500 Mb/s.
models: [hybrid]
prefer: [ns2]
groups:
  - name: one-flow
    scenario: hybrid/one-flow.yaml
    trace: 10ms
    budget: {max: 0.01, trace: 0.05}

  - name: staggered
    scenario: hybrid/staggered.yaml
    trace: 50ms
    budget: {mean: 0.1, trace: 0.2}

  - name: round-trips-5M
    scenario: hybrid/round-trips.yaml
    run: {replications: 12}
    trace: 100ms
    budget: {max: 0.095, trace: 0.2}

  - name: red-5M
    scenario: hybrid/round-trips.yaml
    set:
      defaults.queue.red: {min: 10, max: 40, probability: 0.1, weight: 0.002}
    trace: 100ms
    budget: {mean: 0.1, trace: 0.2}

  - name: round-trips-50M
    scenario: hybrid/round-trips.yaml
    set: {links.0.rate: 50Mbps, defaults.link.rate: 1Gbps, flows.noise.rate: 10Mbps, defaults.hostJitter: 160us}
    sweep: {defaults.queue.limit: [60, 600]}
    run: {duration: 130s, replications: 3}

  - name: round-trips-500M
    scenario: hybrid/round-trips.yaml
    set: {links.0.rate: 500Mbps, defaults.link.rate: 10Gbps, flows.noise.rate: 100Mbps, defaults.hostJitter: 0s}
    sweep: {defaults.queue.limit: [60, 6000]}
    # One sawtooth outlasts such a run, so this compares the mean of several transients.
    run: {warmup: 10s, duration: 90s, replications: 8}
