# Simulator runs, written by flowgauge validate --record.
version: 1
engine: packet
engineVersion: 0.1.0
provenance: ['2026-12-20, validate suite, Flowgauge 0.1.0 on os=Linux, arch=amd64, cores=2, java=17.0.15']
runs:
  - {scenario: stored/flows.web.count=3, digest: f0a4438ede148652e3d84b9f5d609bac, warmup: 1s, duration: 5s, seed: 1, seconds: 0.88478, throughput_bps: [9309200, 539960, 100160, 100160], rtt_s: [0.018352, 0.015363, none, none], loss: [0.00026427, 0, 0, 0], transfer_time_s: [none, 0.070562, none, none]}
  - {scenario: stored/flows.web.count=3, digest: f0a4438ede148652e3d84b9f5d609bac, warmup: 1s, duration: 5s, seed: 2, seconds: 0.90608, throughput_bps: [9208300, 472460, 100160, 100160], rtt_s: [0.01784, 0.015577, none, none], loss: [0.0013344, 0, 0, 0], transfer_time_s: [none, 0.071154, none, none]}
