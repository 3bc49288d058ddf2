# One flow with a round trip of 40 ms, on a link that loses data and ACKs at random.
version: 1
name: lossy-link
hosts: [a, b]
defaults:
  tcp: {window: 64}
links:
  - {between: [a, b], delay: 20ms, loss: 0.01}
flows:
  - {name: bulk, from: a, to: b}
run: {warmup: 10s, duration: 300s}
