# Figure 1 of Below and Killat (2002). The text gives no link beyond r2, and the round trips of 18, 26 and 36 ms
# that give its Table 1 leave no delay for one, so the far hosts sit right at r2.
name: bottleneck
hosts: [s1, s2, s3, d1, d2, d3]
switches: [r1, r2]
defaults:
  link: {rate: 100Mbps, delay: 0s}
  queue: {limit: 5000}
links:
  - {between: [s1, r1], delay: 1ms}
  - {between: [s2, r1], delay: 5ms}
  - {between: [s3, r1], delay: 10ms}
  - {between: [r1, r2], rate: 50Mbps, delay: 8ms}
  - {between: [r2, d1]}
  - {between: [r2, d2]}
  - {between: [r2, d3]}
