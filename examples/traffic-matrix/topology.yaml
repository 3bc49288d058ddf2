# Three sites on two leased lines. Each switch has one host, so a matrix may name either.
name: three-sites
hosts: [hamburg-lan, berlin-lan, munich-lan]
switches: [hamburg, berlin, munich]
defaults:
  link: {rate: 1Gbps}
  queue: {limit: 200}
links:
  - {between: [hamburg, berlin], rate: 50Mbps, delay: 2ms}
  - {between: [berlin, munich], rate: 34Mbps, delay: 4ms}
  - {between: [hamburg-lan, hamburg]}
  - {between: [berlin-lan, berlin]}
  - {between: [munich-lan, munich]}
