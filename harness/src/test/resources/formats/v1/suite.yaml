version: 1
models: [flow-ack]
groups:
  - {name: stored, scenario: net.yaml, sweep: {flows.web.count: [3]}, budget: {max: 5}}
