# Figure 2 of Below and Killat (2002). The text gives the links; which router each host is on is assumed.
name: parking-lot
hosts: [s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12]
switches: [r1, r2, r3, r4, r5]
defaults:
  link: {rate: 1Gbps, delay: 1ms}
  queue: {limit: 5000}
links:
  - {between: [r1, r2], rate: 50Mbps, delay: 8ms}
  - {between: [r2, r3], rate: 50Mbps, delay: 24ms}
  - {between: [r3, r4], rate: 50Mbps, delay: 24ms}
  - {between: [r4, r5], rate: 50Mbps, delay: 8ms}
  - {between: [s1, r1]}
  - {between: [s2, r1]}
  - {between: [s3, r2]}
  - {between: [s4, r2]}
  - {between: [s5, r2]}
  - {between: [s6, r3]}
  - {between: [s7, r3]}
  - {between: [s8, r4]}
  - {between: [s9, r4]}
  - {between: [s10, r4]}
  - {between: [s11, r5]}
  - {between: [s12, r5]}
