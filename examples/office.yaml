# An office behind a slow uplink: a video stream has priority, and a backup and web users share the rest by weight.
name: office
hosts: [desk, camera, server]
switches: [access, {name: edge, processing: 5us}]
defaults:
  queue: {limit: 50}
  hostJitter: 1ms
links:
  - {between: [desk, access]}
  - {between: [camera, access]}
  - {between: [access, edge], rate: 10Mbps, delay: 5ms}
  - {between: [edge, server]}
ports:
  - from: access
    to: edge
    queue:
      scheduler: priority
      children:
        - {class: 0, shape: 3Mbps}
        - scheduler: wfq
          children:
            - {class: 1, weight: 1}
            - {class: 2, weight: 3}
flows:
  - {name: video, type: udp, from: camera, to: server, class: 0, rate: 2Mbps, require: {delay: 10ms, loss: 0.001}}
  - {name: backup, type: tcp, from: desk, to: server, class: 1, tcp: {window: 32}, require: {throughput: 4Mbps}}
  - {name: web, type: onoff, from: desk, to: server, class: 2, count: 10, require: {transferTime: 400ms},
     size: {distribution: pareto, mean: 100kB, shape: 2.5}, idle: {distribution: exponential, mean: 4s}}
run: {warmup: 10s, duration: 100s}
