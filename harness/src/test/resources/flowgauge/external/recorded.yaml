# ns2/result.txt and the files in omnetpp/ are from runs of this scenario with a trace step of 100ms. The lines of
# OMNeT++'s log that name its folders are left out.
hosts: [a, b]
links: [{between: [a, b], rate: 1Mbps, delay: 10ms}]
ports: [{from: b, to: a, queue: {limit: 3}}]
flows:
  - {name: files, type: onoff, from: a, to: b, size: 2920B, idle: 100ms, start: 0s}
  - {name: bulk, from: a, to: b, tcp: {window: 1}, start: 0s}
  - {name: voice, type: udp, from: b, to: a, rate: 10kbps, frame: 125B, start: 0s}
run: {warmup: 200ms, duration: 800ms}
