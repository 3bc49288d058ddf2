# The cases to which the constants of `flow` are fitted; docs/accuracy.md has the command. Their recordings are in
# results/training. The generator's seeds are from 1000 to 4999, which no suite that judges `flow` may use.
version: 1
name: training
description: What the constants of flow are fitted to.
references: [packet]
groups:
  - name: no-loss
    generate: {kind: random, regime: loss-free}
    sweep: [{seed: 1001..1100}, {seed: 1300..1449}]
  - name: no-loss-small
    generate: {kind: random, regime: loss-free, max-switches: 2, frame-hops: 150000}
    sweep:
      - {max-flows: 2, seed: 1101..1125}
      - {max-flows: 3, seed: 1126..1150}
      - {max-flows: 2, window: 70, seed: 1151..1165}
      - {max-flows: 4, window: 50, seed: 1166..1180}
      - {max-flows: 2, seed: 1600..1669}
      - {max-flows: 3, seed: 1700..1749}
  - name: no-loss-scheduled
    generate: {kind: random, regime: loss-free, scheduler: mixed}
    sweep: [{seed: 1201..1230}, {seed: 1800..1839}]
  - name: no-loss-delayed-acks
    generate: {kind: random, regime: loss-free, ack-every: 2}
    sweep: {seed: 1231..1245}
  - name: no-loss-trees
    generate: {kind: tree, max-depth: 3, min-leaves: 2, max-leaves: 5}
    sweep: {seed: 1251..1274}
    run: {warmup: 0.4s, duration: 0.5s}
  - name: no-loss-dumbbell
    generate: {kind: dumbbell, rate: 40Mbps, buffer: unlimited, cross-traffic: true}
    sweep:
      - {pairs: [1, 2, 3], window: [10, 40], far-delay: [1ms, 4ms, 12ms]}
      - {pairs: [1, 2], window: 30, far-delay: [0.5ms, 5ms], bottleneck-rate: [10Mbps, 20Mbps], bottleneck-delay: 5ms}
    run: {warmup: 1s, duration: 3s}
  - name: no-loss-pair
    scenario:
      hosts: [a, b]
      switches: [s]
      defaults: {link: {rate: 40Mbps}, queue: {limit: unlimited}}
      links: [{between: [a, s], rate: 40Mbps}, {between: [s, b], delay: 1ms}]
      flows:
        - {name: there, type: tcp, from: a, to: b, tcp: {window: 30}}
        - {name: back, type: tcp, from: b, to: a, tcp: {window: 30}}
    sweep: {links.1.delay: [1ms, 3ms, 7ms], flows.back.tcp.window: [12, 28, 45], links.0.rate: [40Mbps, 100Mbps]}
    run: {warmup: 1s, duration: 3s}
  - name: no-loss-reversed
    scenario:
      hosts: [a, b, c, d]
      switches: [s, t]
      defaults: {link: {rate: 40Mbps}, queue: {limit: unlimited}, tcp: {window: 12}}
      links:
        - {between: [a, s]}
        - {between: [b, s]}
        - {between: [s, t]}
        - {between: [t, c]}
        - {between: [t, d], delay: 1ms}
      flows:
        - {name: near, type: tcp, from: a, to: c}
        - {name: far, type: tcp, from: b, to: d}
        - {name: back, type: tcp, from: c, to: a}
    sweep: {links.4.delay: [0.5ms, 2ms, 5ms, 9ms], defaults.tcp.window: [12, 24]}
    run: {warmup: 1s, duration: 3s}
  - name: random-loss
    generate: {kind: line, rate: 20Mbps, buffer: unlimited}
    sweep:
      - {variant: [reno, newreno, sack, cubic], loss: [0.0003, 0.002, 0.01], far-delay: [4ms, 60ms], window: [20, 300]}
      - {variant: [newreno, sack, cubic], loss: [0.001, 0.008], far-delay: 25ms, window: 100, ack-every: 2}
      - {variant: [sack, cubic], loss: [0.005, 0.03], far-delay: [10ms, 40ms], window: 100, rto: 200ms}
      - {variant: cubic, loss: [0.00003, 0.0002], far-delay: [150ms, 240ms], window: 1000}
      - {variant: bbr, loss: [0.001, 0.02, 0.06], far-delay: [10ms, 70ms], window: 1000}
    run: {warmup: 20s, duration: 160s, replications: 2}
  - name: lossy
    generate: {kind: random, regime: lossy, frame-hops: 1200000}
    sweep:
      - {seed: 2001..2100}
      - {seed: 2600..2799}
      - {variant: cubic, seed: 2101..2135}
      - {variant: sack, rto: 200ms, seed: 2136..2150}
      - {variant: reno, seed: 2151..2160}
      - {max-flows: 2, max-switches: 2, seed: 2161..2190}
      - {max-flows: 30, seed: 2191..2200}
      - {scheduler: mixed, seed: 2201..2215}
    run: {replications: 2}
  - name: slow-links
    generate: {kind: random, regime: lossy, rate: 3Mbps, max-switches: 3, max-flows: 5, rto: 200ms, frame-hops: 600000}
    sweep: [{variant: sack, seed: 4100..4159}, {variant: cubic, seed: 4200..4259}]
    run: {replications: 2}
  - name: delayed-acks
    generate: {kind: random, regime: lossy, frame-hops: 1200000, ack-every: 2}
    sweep: {seed: 2301..2330}
    run: {replications: 2}
  - name: red
    generate: {kind: random, regime: lossy, frame-hops: 1000000}
    sweep:
      - {aqm: 'red:5:15', seed: 2401..2415}
      - {aqm: 'red:5:15', seed: 3750..3779}
      - {aqm: 'red:10:28', seed: 2416..2430}
      - {aqm: 'red:5:20', ecn: true, seed: 2431..2440}
    run: {replications: 2}
  - name: large-windows
    generate: {kind: dumbbell, rate: 200Mbps, bottleneck-rate: 40Mbps, bottleneck-delay: 20ms, far-delay: 25ms,
               window: 5000, host-jitter: 310us}
    sweep: {variant: [sack, cubic], pairs: [1, 2, 5], buffer: [40, 250]}
    run: {warmup: 30s, duration: 120s}
  - name: short-queues
    generate: {kind: random, regime: short-queues, frame-hops: 500000}
    sweep:
      - {seed: 2501..2535}
      - {seed: 4700..4819}
      - {max-flows: 2, max-switches: 2, seed: 2536..2550}
    run: {replications: 2}
  - name: lone-short-queue
    generate: {kind: dumbbell, pairs: 1, rate: 60Mbps, bottleneck-rate: 30Mbps, far-delay: 100us, host-jitter: 410us}
    sweep: {variant: [newreno, sack, cubic], buffer: [5, 8, 16], window: [24, 50]}
    run: {warmup: 5s, duration: 25s, replications: 2}
  - name: full-host-queue
    scenario:
      hosts: [a, b]
      switches: [s]
      defaults: {queue: {limit: 40}, tcp: {variant: sack, window: 400}, hostJitter: 1200us}
      links: [{between: [a, s], rate: 50Mbps}, {between: [s, b], rate: 10Mbps, delay: 12ms}]
      flows: [{name: down, type: tcp, from: a, to: b}, {name: up, type: tcp, from: b, to: a, tcp: {window: 400}}]
    sweep: {flows.up.tcp.window: [40, 150, 700], defaults.queue.limit: [25, 70], flows.down.tcp.variant: [newreno, cubic]}
    run: {warmup: 30s, duration: 150s, replications: 2}
  - name: bbr
    generate: {kind: random, regime: lossy, mix: bbr, frame-hops: 1200000}
    sweep:
      - {seed: 3001..3040}
      - {seed: 3650..3689}
      - {max-flows: 3, max-switches: 2, seed: 3041..3060}
    run: {replications: 2}
  - name: bbr-dumbbell
    generate: {kind: dumbbell, rate: 48Mbps, bottleneck-rate: 12Mbps, bottleneck-delay: 16ms, variant: bbr,
               window: 2000, host-jitter: 1ms}
    sweep:
      - {pairs: [1, 2, 5], far-delay: [1ms, 25ms, 70ms], buffer: [15, 50, 300]}
      - {pairs: [2, 3], far-delay: 1ms, buffer: [16, 35, 70, 140, 280, 560], flows.0.tcp.variant: cubic}
      - {pairs: 4, far-delay: 1ms, buffer: [16, 35, 70, 140, 280, 560], variant: cubic, flows.0.tcp.variant: bbr}
    run: {warmup: 25s, duration: 120s, replications: 2}
  - name: dctcp
    generate: {kind: random, regime: lossy, mix: dctcp, frame-hops: 800000}
    sweep: [{seed: 3101..3140}, {seed: 3550..3599}]
    run: {replications: 2}
  - name: dctcp-lan
    generate: {kind: dumbbell, rate: 1Gbps, bottleneck-delay: 30us, far-delay: 60us, variant: dctcp, window: 500,
               buffer: 200, host-jitter: 12us}
    sweep:
      - {pairs: [2, 6, 20], aqm: ['mark:4', 'mark:15', 'mark:50']}
      - {pairs: [1, 3], aqm: ['mark:4', 'mark:15'], bottleneck-rate: 500Mbps, bottleneck-delay: 600us}
      - {pairs: 3, aqm: ['mark:8', 'mark:30'], variant: [sack, cubic], ecn: true, bottleneck-rate: 500Mbps}
    run: {warmup: 0.5s, duration: 1.5s}
  - name: codel
    generate: {kind: random, regime: lossy, mix: codel, frame-hops: 800000}
    sweep:
      - {seed: 3201..3255}
      - {max-flows: 2, max-switches: 2, seed: 3256..3275}
    run: {replications: 2}
  - name: modern-mixed
    generate: {kind: random, regime: lossy, mix: all, frame-hops: 1000000}
    sweep: {seed: 3301..3340}
    run: {replications: 2}
  - name: all-references
    generate: {kind: random, regime: lossy, rate: 3Mbps, max-switches: 3, max-flows: 5, rto: 200ms}
    sweep:
      - {variant: sack, seed: 4001..4008}
      - {variant: cubic, seed: 4009..4018}
      - {mix: bbr, seed: 4019..4030}
      - {variant: sack, rate: 8Mbps, seed: 4031..4042}
      - {variant: cubic, rate: 8Mbps, seed: 4043..4054}
    run: {warmup: 15s, duration: 90s}
    references: [packet, linux, ns2, 'ns3:mended']
  - name: on-off
    scenario:
      hosts: [a, b, c, d, z]
      switches: [s, t]
      defaults: {link: {rate: 40Mbps}, queue: {limit: 50}, tcp: {window: 40, rto: 200ms}, hostJitter: 1ms}
      links:
        - {between: [a, s], delay: 1ms}
        - {between: [b, s], delay: 6ms}
        - {between: [c, s], delay: 20ms}
        - {between: [d, s], delay: 40ms}
        - {between: [s, t], rate: 10Mbps, delay: 2ms}
        - {between: [t, z]}
      flows:
        - {name: small, type: onoff, from: a, to: z, count: 4, size: {distribution: exponential, mean: 15kB},
           idle: {distribution: exponential, mean: 0.5s}}
        - {name: medium, type: onoff, from: b, to: z, count: 3, size: {distribution: exponential, mean: 80kB},
           idle: {distribution: exponential, mean: 0.5s}}
        - {name: large, type: onoff, from: c, to: z, count: 2, size: {distribution: pareto, mean: 300kB, shape: 2.5},
           idle: {distribution: exponential, mean: 0.5s}}
        - {name: far, type: onoff, from: d, to: z, count: 2, size: {distribution: exponential, mean: 50kB},
           idle: {distribution: exponential, mean: 0.5s}}
    sweep: {flows.*.idle.mean: [0.15s, 0.5s, 2s], defaults.tcp.variant: [newreno, cubic], defaults.queue.limit: [30, 200],
            links.4.rate: [4Mbps, 7Mbps, 12Mbps]}
    run: {warmup: 10s, duration: 90s}
  - name: bbr-many
    generate: {kind: dumbbell, pairs: 16, rate: 200Mbps, bottleneck-rate: 50Mbps, bottleneck-delay: 12ms, far-delay: 6ms,
               window: 5000, host-jitter: 250us, rto: 200ms}
    sweep:
      - {variant: cubic, buffer: [100, 500, 1500, 4000], flows.3.tcp.variant: bbr, flows.8.tcp.variant: bbr}
      - {variant: bbr, buffer: [100, 500, 1500, 4000], flows.1.tcp.variant: cubic, flows.4.tcp.variant: cubic,
         flows.7.tcp.variant: cubic, flows.10.tcp.variant: cubic, flows.13.tcp.variant: cubic}
      - {variant: bbr, buffer: [200, 3000]}
    run: {warmup: 30s, duration: 70s}
  - name: no-loss-deep-trees
    generate: {kind: tree, max-depth: 4, min-leaves: 3, max-leaves: 5}
    sweep: {seed: 1281..1288}
    run: {warmup: 1s, duration: 2s}
  - name: no-loss-wide-trees
    generate: {kind: tree, max-depth: 4, min-leaves: 4, max-leaves: 8, min-flows: 1, max-flows: 1}
    sweep: {seed: 1860..1875}
    run: {warmup: 1s, duration: 2s}
  - name: lost-acks
    generate: {kind: line, rate: 30Mbps, buffer: unlimited}
    sweep: {variant: [newreno, sack], window: [6, 12, 40], far-delay: [2ms, 30ms], links.1.loss: [0.015, 0.04]}
    run: {warmup: 10s, duration: 400s}
  - name: deep-buffer
    generate: {kind: dumbbell, pairs: 36, rate: 400Mbps, bottleneck-rate: 60Mbps, bottleneck-delay: 15ms, far-delay: 3ms,
               window: 5000, variant: cubic, host-jitter: 210us}
    set: {flows.0.tcp.variant: bbr, flows.7.tcp.variant: bbr, flows.14.tcp.variant: bbr}
    sweep: {buffer: [400, 900, 2000, 3500]}
    run: {warmup: 60s, duration: 150s}
  - name: bbr-shallow
    generate: {kind: dumbbell, pairs: 2, rate: 60Mbps, bottleneck-rate: 5Mbps, bottleneck-delay: 22ms, far-delay: 1ms,
               variant: bbr, window: 2000, host-jitter: 2.5ms, rto: 200ms}
    sweep: {flows.0.tcp.variant: [cubic, sack], bottleneck-rate: [3Mbps, 5Mbps], bottleneck-delay: [22ms, 40ms], buffer: [8, 13, 24]}
    run: {warmup: 25s, duration: 200s}
  - name: dctcp-unequal
    generate: {kind: dumbbell, rate: 4Gbps, bottleneck-rate: 400Mbps, bottleneck-delay: 450us, variant: dctcp, window: 500,
               buffer: 200, host-jitter: 30us}
    sweep: {pairs: [2, 4], far-delay: [300us, 900us], aqm: ['mark:2', 'mark:4', 'mark:12', 'mark:40']}
    run: {warmup: 0.5s, duration: 2s}
  - name: host-jitter
    generate: {kind: dumbbell, rate: 120Mbps, bottleneck-rate: 12Mbps, bottleneck-delay: 12ms, window: 1000, buffer: 45}
    sweep: {variant: [newreno, sack], pairs: [2, 3], far-delay: [0.6ms, 1.5ms], host-jitter: [2ms, 4ms, 7ms, 12ms]}
    run: {warmup: 20s, duration: 400s}
  - name: finds   # found by flowgauge hunt --outside-range --seed 4901
    scenario:
      - training/finds/loss-free-bbr.yaml
      - training/finds/loss-free-cross-traffic-bbr.yaml
      - training/finds/loss-free-cross-traffic-scheduler-cubic.yaml
      - training/finds/loss-free-cross-traffic-scheduler-udp.yaml
      - training/finds/loss-free-cross-traffic-scheduler.yaml
      - training/finds/loss-free-cross-traffic-udp.yaml
      - training/finds/loss-free-cross-traffic.yaml
      - training/finds/loss-free-scheduler.yaml
      - training/finds/lossy-bbr-fq-codel.yaml
      - training/finds/lossy-cross-traffic-bbr.yaml
      - training/finds/lossy-cross-traffic-cubic-bbr.yaml
      - training/finds/lossy-cross-traffic-cubic-dctcp-ecn-fq-codel.yaml
      - training/finds/lossy-cross-traffic-dctcp-step-marking.yaml
      - training/finds/lossy-cross-traffic-ecn-step-marking.yaml
      - training/finds/lossy-cross-traffic-random-loss-cubic-bbr.yaml
      - training/finds/lossy-cross-traffic-red.yaml
      - training/finds/lossy-cross-traffic-scheduler-fq-codel.yaml
      - training/finds/lossy-cross-traffic-scheduler-random-loss.yaml
      - training/finds/lossy-cross-traffic.yaml
      - training/finds/lossy-cubic-dctcp-step-marking.yaml
      - training/finds/lossy-fq-codel.yaml
      - training/finds/lossy.yaml
      - training/finds/short-queues-cross-traffic-scheduler.yaml
      - training/finds/short-queues-cross-traffic.yaml
      - training/finds/short-queues-ecn-step-marking.yaml
      - training/finds/short-queues-fq-codel.yaml
      - training/finds/short-queues-random-loss.yaml
      - training/finds/short-queues-red.yaml
      - training/finds/short-queues.yaml
    run: {replications: 2}
  - name: more-finds   # found by flowgauge hunt --outside-range --seed 4902
    scenario:
      - training/more-finds/loss-free-cross-traffic-bbr.yaml
      - training/more-finds/loss-free-cross-traffic-scheduler.yaml
      - training/more-finds/loss-free-cross-traffic.yaml
      - training/more-finds/loss-free-scheduler.yaml
      - training/more-finds/lossy-cross-traffic-dctcp-step-marking.yaml
      - training/more-finds/lossy-cross-traffic-dctcp.yaml
      - training/more-finds/lossy-cross-traffic-scheduler-codel.yaml
      - training/more-finds/lossy-cross-traffic-udp-dctcp-step-marking.yaml
      - training/more-finds/lossy-cross-traffic.yaml
      - training/more-finds/lossy-scheduler.yaml
      - training/more-finds/short-queues-codel.yaml
      - training/more-finds/short-queues-cross-traffic-scheduler-random-loss.yaml
      - training/more-finds/short-queues-cross-traffic-scheduler.yaml
      - training/more-finds/short-queues-cross-traffic.yaml
      - training/more-finds/short-queues-cubic.yaml
      - training/more-finds/short-queues.yaml
    run: {replications: 2}
