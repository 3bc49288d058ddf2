# Why does the call stutter whenever a backup runs? The home router's uplink has a large drop-tail buffer, which the
# backup's TCP keeps full, and the call waits in it.
#
#   flowgauge run examples/bufferbloat.yaml --engine packet
#
# Look at the call's delay. Then give the uplink's queue `codel: {}`, or `fqCodel: {}`, beside its limit and run it
# again. CoDel keeps the queue short, and FQ-CoDel also lets the call pass it. The backup loses little.
name: bufferbloat
hosts: [laptop, phone, cloud, friend]
switches: [router, isp]
defaults:
  link: {rate: 1Gbps}
  tcp: {variant: cubic, window: 2000, rto: 200ms, initialWindow: 10}
links:
  - {between: [laptop, router]}
  - {between: [phone, router]}
  - {between: [router, isp], rate: 10Mbps, delay: 5ms}
  - {between: [isp, cloud], delay: 5ms}
  - {between: [isp, friend], delay: 10ms}
ports:
  - {from: router, to: isp, queue: {limit: 300}}   # the uplink
flows:
  - {name: backup, type: tcp, from: laptop, to: cloud}
  - {name: call, type: udp, from: phone, to: friend, rate: 100kbps, frame: 250B}
run: {warmup: 20s, duration: 60s}
