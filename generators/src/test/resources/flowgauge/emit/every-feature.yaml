name: every feature
hosts: [network, São Paulo, core-1]
switches: [s, {name: "[exit] $x", processing: 5us}]
defaults: {hostJitter: 100us}
links:
  - {between: [network, s]}
  - {between: [s, "[exit] $x"], rate: 5Mbps, delay: 10ms, loss: 0.001}
  - {between: ["[exit] $x", São Paulo]}
  - {between: ["[exit] $x", core-1]}
ports:
  - {from: "[exit] $x", to: s, delay: 3ms, queue: {limit: 60, red: {min: 5, max: 15}}}
  - from: s
    to: "[exit] $x"
    queue:
      scheduler: priority
      children:
        - {class: 0, limit: 20, shape: 2Mbps}
        - {scheduler: wfq, children: [{class: 1, weight: 5, limit: 30kB}, {limit: unlimited, mark: 20}]}
flows:
  - {name: 'bulk \', from: network, to: São Paulo, class: 1, tcp: {variant: sack, window: 64, ackEvery: 2}, start: 1s, stop: 6s}
  - {name: video, type: udp, from: network, to: [São Paulo, core-1], rate: 1Mbps, burst: 20ms, idle: {distribution: exponential, mean: 30ms}}
  - name: users
    type: onoff
    from: network
    to: core-1
    class: 2
    count: 10
    size: {distribution: pareto, mean: 200kB, shape: 2.5}
    idle: {distribution: power-tail, mean: 5s, shape: 2, phases: 3}
  - {name: copy, type: transfer, from: network, to: core-1, class: 2, size: 1MB, start: 3s, tcp: {variant: reno, ecn: true}}
  - name: calls
    type: onoff
    from: core-1
    to: network
    size: {distribution: empirical, points: [[1kB, 0.5], [10kB, 0.9], [1MB, 1]]}
    idle: 1s
