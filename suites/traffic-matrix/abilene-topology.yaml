# The 11 cities and 14 links of the Abilene backbone, as the Internet Topology Zoo lists them (Knight, Nguyen,
# Falkner, Bowden and Roughan, IEEE JSAC 2011; CC BY 4.0). A delay is the great-circle distance at 200 km/ms.
# The links have 1 Gb/s here, a tenth of the real ones, so that a packet simulator can keep up.
name: abilene
hosts: [
  new-york-users, chicago-users, washington-users, seattle-users, sunnyvale-users, los-angeles-users,
  denver-users, kansas-city-users, houston-users, atlanta-users, indianapolis-users]
switches: [
  new-york, chicago, washington, seattle, sunnyvale, los-angeles,
  denver, kansas-city, houston, atlanta, indianapolis]
defaults:
  link: {rate: 10Gbps, delay: 1ms}
  queue: {limit: 5000}
links:
  - {between: [new-york, chicago], rate: 1Gbps, delay: 5.7ms}
  - {between: [new-york, washington], rate: 1Gbps, delay: 1.6ms}
  - {between: [chicago, indianapolis], rate: 1Gbps, delay: 1.3ms}
  - {between: [washington, atlanta], rate: 1Gbps, delay: 4.4ms}
  - {between: [seattle, sunnyvale], rate: 1Gbps, delay: 5.7ms}
  - {between: [seattle, denver], rate: 1Gbps, delay: 8.2ms}
  - {between: [sunnyvale, los-angeles], rate: 1Gbps, delay: 2.5ms}
  - {between: [sunnyvale, denver], rate: 1Gbps, delay: 7.5ms}
  - {between: [los-angeles, houston], rate: 1Gbps, delay: 11ms}
  - {between: [denver, kansas-city], rate: 1Gbps, delay: 4.5ms}
  - {between: [kansas-city, houston], rate: 1Gbps, delay: 5.2ms}
  - {between: [kansas-city, indianapolis], rate: 1Gbps, delay: 3.7ms}
  - {between: [houston, atlanta], rate: 1Gbps, delay: 5.6ms}
  - {between: [atlanta, indianapolis], rate: 1Gbps, delay: 3.4ms}
  - {between: [new-york-users, new-york]}
  - {between: [chicago-users, chicago]}
  - {between: [washington-users, washington]}
  - {between: [seattle-users, seattle]}
  - {between: [sunnyvale-users, sunnyvale]}
  - {between: [los-angeles-users, los-angeles]}
  - {between: [denver-users, denver]}
  - {between: [kansas-city-users, kansas-city]}
  - {between: [houston-users, houston]}
  - {between: [atlanta-users, atlanta]}
  - {between: [indianapolis-users, indianapolis]}
