# Two CUBIC uploads and a thin UDP flow share 10 Mb/s. The jitter is one frame's time on that link.
version: 1
name: bufferbloat
hosts: [laptop, phone, near, far]
switches: [router, isp]
defaults:
  queue: {limit: 200}
  tcp: {variant: cubic, window: 2000, rto: 200ms, initialWindow: 10}
  hostJitter: 1.2ms
links:
  - {between: [laptop, router]}
  - {between: [phone, router]}
  - {between: [router, isp], rate: 10Mbps, delay: 5ms}
  - {between: [isp, near], delay: 10ms}
  - {between: [isp, far], delay: 20ms}
flows:
  - {name: upload-near, from: laptop, to: near}
  - {name: upload-far, from: laptop, to: far}
  - {name: call, type: udp, from: phone, to: near, rate: 100kbps, frame: 250B}
run: {warmup: 20s, duration: 80s}
