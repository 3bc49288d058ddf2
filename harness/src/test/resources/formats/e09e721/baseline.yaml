# A Flowgauge baseline, written by validate --save-baseline.
version: 1
engines: {flow-ack: 0.1.0, packet: 0.1.0}
comparisons:
  - {scenario: stored/flows.web.count=3, model: flow-ack, reference: packet, mean: 0.0206, max: 0.0618, digest: f0a4438ede148652e3d84b9f5d609bac, throughput_bps: [9414200, 475890, 100000, 99900], transfer_time_s: [none, 0.063699, none, none]}
