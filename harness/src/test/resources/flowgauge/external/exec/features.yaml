name: features
hosts: [a, b, "c #1 end"]
switches: [s, {name: t, processing: 5us}, u]
defaults: {hostJitter: 100us}
links:
  - between: [a, s]
  - {between: [s, t], rate: 10Mbps, delay: 1ms, loss: 0.005}
  - between: [s, u]
  - between: [u, t]
  - between: [t, b]
  - between: [t, "c #1 end"]
ports:
  - from: s
    to: t
    delay: 3ms
    queue:
      scheduler: priority
      children:
        - {class: 0, limit: 30kB, shape: 2Mbps}
        - scheduler: wfq
          children:
            - {class: 1, weight: 5, limit: 50, red: {min: 5, max: 15}}
            - {limit: unlimited}
flows:
  - name: split
    from: a
    to: b
    class: 1
    tcp: {variant: cubic, window: 64, mss: 1000B, rto: 200ms, ackEvery: 2, initialWindow: 4}
    paths: [{path: [a, s, t, b], weight: 3}, {path: [a, s, u, t, b]}]
    start: 1s
    stop: 6s
  - {name: vidéo, type: udp, from: a, to: [b, "c #1 end"], rate: 1Mbps, frame: 500B, start: 0s,
     burst: 20ms, idle: {distribution: exponential, mean: 30ms}}
  - {name: users, type: onoff, from: b, to: a, class: 2, count: 10, start: 0s,
     size: {distribution: pareto, mean: 200kB, shape: 2}, idle: {distribution: power-tail, mean: 5s, shape: 2, phases: 2}}
