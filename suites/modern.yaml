# Today's TCP and queues. BBR is judged by Linux's own, and the rest by ns-3, whose mended form keeps DCTCP's cwnd at two
# segments or more and gives CUBIC its Reno-friendly region. Both are recorded.
version: 1
name: modern
description: BBR, DCTCP with ECN, CoDel and FQ-CoDel, against Linux and ns-3.
models: [packet, flow]
references: [recorded:ns3:mended]
run: {replications: 4}
budget: {mean: 0.15, rtt: 0.15}
groups:
  - name: bbr-alone
    scenario: modern/bbr-alone.yaml
    references: [recorded:linux]
    sweep: [{defaults.queue.limit: [10, 80]}, {links.1.loss: 0.02}]
    run: {replications: 2}
  - name: bbr-unequal-rtts
    scenario: modern/bbr-pair.yaml
    references: [recorded:linux]
    set: {links.2.delay: 50ms}
    sweep: {defaults.queue.limit: [20, 80]}
    run: {replications: 3}
  - name: bbr-beside-cubic   # buffers of 0.5 to 16 BDP
    scenario: modern/bbr-pair.yaml
    references: [recorded:linux]
    set: {flows.second.tcp: {variant: cubic}}
    sweep: {defaults.queue.limit: [10, 20, 40, 80, 160, 320]}
    run: {replications: 3}
  - name: dctcp-threshold
    scenario: modern/dctcp.yaml
    sweep: {defaults.queue.mark: [3, 10, 20, 65]}
  - name: dctcp-parking-lot
    scenario: modern/dctcp-parking-lot.yaml
  - name: bufferbloat
    scenario: modern/bufferbloat.yaml
    sweep:
      - {defaults.queue.limit: 200}
      - {defaults.queue.codel.target: 5ms, defaults.tcp.ecn: [false, true]}
      - {defaults.queue.fqCodel.target: 5ms}
