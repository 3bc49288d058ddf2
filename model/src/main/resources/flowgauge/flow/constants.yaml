# Constants of the model flow, written by flowgauge calibrate.
version: 1
fittedTo: 'training against recorded:results/training/linux.yaml (30), recorded:results/training/ns2.yaml (18), recorded:results/training/ns3_mended.yaml (6), recorded:results/training/packet.yaml (1111)'
constants:
  tcp.recovery: {value: 1.57, least: 0, most: 6, without: 0, meaning: What a small cwnd loses to the RTT of recovery}
  tcp.cap: {value: 0.317, least: 0, most: 3, without: 0, meaning: How gradually cwnd leaves the window cap as loss grows}
  tcp.timeouts: {value: 1.5, least: 0, most: 10, without: 0, meaning: 'Odds of a timeout without SACK, times the square of cwnd'}
  tcp.ack-timeouts: {value: 24.4, least: 0, most: 100, without: 0, meaning: What each unit of ACK loss adds to that}
  tcp.short-queue: {value: 0.0161, least: 0, most: 20, without: 0, meaning: 'Odds of a timeout without SACK at an overflow, times the square of the buffer over ten frames'}
  tcp.odd-segments: {value: 0.757, least: 0, most: 1, without: 0, meaning: The part of the segments that fill no delayed ACK which a window goes without}
  tcp.lost-again: {value: 0.0382, least: 0, most: 15, without: 0, meaning: 'Odds of a timeout under RACK, over the drop probability'}
  reno.cut: {value: 0.67, least: 0.3, most: 1.5, meaning: The part of its rate that Reno gives up at a loss event}
  reno.linux-least: {value: 0.37, least: -0.5, most: 3, without: 0, meaning: What PRR and whole segments add to the cwnd of sack}
  reno.delayed-acks: {value: 0.504, least: 0, most: 0.7, without: 0, meaning: The power of ackEvery that divides Reno's cwnd}
  reno.second-loss: {value: 5.04, least: 0, most: 40, without: 0, meaning: 'Odds that reno times out on a second loss in a window, over the loss-event rate'}
  reno.overflow: {value: 0.637, least: 0, most: 4, without: 0, meaning: Odds that reno times out at an overflow}
  cubic.gain: {value: 1.29, least: 0.8, most: 2, meaning: CUBIC's mean cwnd at one event a segment and an RTT of 1 s}
  cubic.friendly: {value: 0.937, least: 0.6, most: 1.5, meaning: 'CUBIC''s cwnd in the Reno-friendly region, over Reno''s'}
  cubic.cut: {value: 0.428, least: 0.15, most: 0.9, meaning: The part of its rate that CUBIC gives up at a loss event}
  dctcp.gain: {value: 0.997, least: 0.5, most: 5, meaning: 'DCTCP''s cwnd beyond its least, times the odds of a mark'}
  dctcp.least: {value: 1.94, least: 1, most: 4, meaning: DCTCP's cwnd when everything is marked}
  dctcp.cut: {value: 0.705, least: 0.05, most: 2, meaning: 'The part of its rate that DCTCP gives up, over the root of the rate of marks'}
  bbr.probing: {value: 0.127, least: 0.005, most: 0.2, meaning: 'The standing queue of a lone BBR flow, in RTprop'}
  bbr.half: {value: 1.69, least: 0.3, most: 3, meaning: 'The standing queue, in RTprop, at which BBR takes about a third of its bottleneck'}
  bbr.steepness: {value: 2.95, least: 1, most: 8, meaning: The power of the standing queue by which BBR's share falls}
  bbr.least: {value: 17.4, least: 1, most: 30, meaning: BBR's least cwnd}
  bbr.quanta: {value: 6.73, least: 0, most: 10, without: 0, meaning: The milliseconds of data that BBR adds to its in-flight cap}
  bbr.jitter: {value: 164, least: 0, most: 1000, without: 0, meaning: How many times jitter over RTprop lengthens the queue of a lone flow}
  bbr.holes: {value: 1.69, least: 0, most: 3, without: 0, meaning: The RTTs for which a hole holds up a window that caps BBR}
  bbr.clustered: {value: 0.548, least: -1, most: 4, without: 0, meaning: How much BBR's share of a drop-tail queue lowers the logarithm of the events for each drop}
  bbr.burstier: {value: 1.9, least: -1, most: 3, without: 0, meaning: How much it raises the logarithm of the drops of flows that do not pace}
  bbr.drops: {value: 0.0796, least: 0.01, most: 0.4, meaning: The drop probability that halves BBR's share}
  bbr.drop-steepness: {value: 2.75, least: 1, most: 4, meaning: The power of the drop probability by which that share falls}
  bbr.link-loss: {value: 2.76, least: 0, most: 5, without: 0, meaning: The part of its rate that BBR gives up for each unit of random loss}
  bbr.probe-rtt: {value: 0.0185, least: 0, most: 0.1, without: 0, meaning: The part of the time for which ProbeRTT leaves a link idle}
  bbr.other-queue: {value: 0.991, least: 0, most: 1, without: 0, meaning: The part of other flows' queue that its RTprop includes}
  bbr.other-power: {value: 1.63, least: 0.2, most: 2, without: 1, meaning: The power of the others' share in that}
  burst.others: {value: 0.0876, least: 0, most: 1, without: 0, meaning: The part of a compressed window that frames of other links meet as one burst}
  burst.fast: {value: 0.118, least: 0, most: 1, without: 0, meaning: 'The same for its own frames, where they arrive faster than they leave'}
  burst.other-queues: {value: 3.37, least: 0, most: 10, without: 1, meaning: 'The wait for a scheduler''s other queues, over the rest of their frame in service'}
  delay.whole: {value: 0.764, least: 0, most: 1, without: 0, meaning: How far two opposite flows split their wait as two whole windows would}
  delay.flows: {value: 1.75, least: 0, most: 3, without: 0, meaning: The power of the number of flows by which that falls}
  delay.busier: {value: 5.21, least: 1, most: 60, meaning: The power of its utilisation by which the busier server takes the rest}
  duplex.gain: {value: 0.768, least: 0, most: 1.5, without: 0, meaning: 'The wait of two opposite flows, over the overlap of their busy periods'}
  duplex.spread: {value: 1620, least: 0, most: 2000, without: 0, meaning: How fast the variance of the RTTs' logarithm breaks up their clusters}
  duplex.feed: {value: 0.0592, least: 0.01, most: 3, meaning: The power of the part of a burst that a queue holds back}
  duplex.strangers: {value: 4.43, least: 0, most: 6, without: 0, meaning: How fast other flows at the two queues break up the clusters}
  duplex.probing: {value: 0.513, least: 0, most: 1, without: 0, meaning: How far windows that rise and fall do so}
  duplex.room: {value: 0.709, least: 0.2, most: 4, meaning: The part of a buffer that the mean burst may take before it overflows}
  duplex.headroom: {value: 1.16, least: 0, most: 4, without: 0, meaning: 'The room that those bursts take above the standing queue, over their length'}
  idle.compression: {value: 6.71, least: 0, most: 10, without: 0, meaning: Odds that a merging port without a standing queue runs empty under ACK compression}
  idle.spread: {value: 0.942, least: 0, most: 5, without: 0, meaning: The same when RTTs differ}
  idle.sawtooth: {value: 0.746, least: 0, most: 3, without: 0, meaning: The same when windows rise and fall with losses elsewhere}
  idle.swing: {value: 0.0413, least: 0.01, most: 0.5, meaning: 'The standing queue, in windows, that makes running empty e times rarer'}
  idle.sawtooth-swing: {value: 0.136, least: 0, most: 2, without: 0, meaning: What windows that rise and fall add to that}
  tail.desync: {value: 0.462, least: 0, most: 1, without: 0, meaning: 'How few flows lose at one peak of a drop-tail queue: all at 0, one at 1'}
  tail.pendulum: {value: 0.653, least: 0, most: 3, without: 0, meaning: The part of the ACKs' wait that swings into the data's queue}
  tail.headroom: {value: 3.13, least: 0, most: 8, without: 0, meaning: 'The room that bursts take above the standing queue, in their mean waits'}
  tail.idling: {value: 1.86, least: 0, most: 8, without: 0, meaning: What the uneven sawtooth of many flows adds to the idle time of an even one}
  bias.events: {value: 0.714, least: 0.3, most: 1.5, without: 1, meaning: Loss events for each drop of a drop-tail queue}
  bias.clustered: {value: 0.546, least: 0, most: 3, without: 0, meaning: How much ACK compression at a queue lowers their logarithm}
  bias.rtt: {value: 0.442, least: -1, most: 1, without: 0, meaning: How much an RTT above the typical raises it}
  bias.phase: {value: 4.25, least: 0, most: 8, without: 0, meaning: How much an RTT slightly shorter than a rival's raises it}
  bias.phase-frames: {value: 1.03, least: 0.3, most: 6, meaning: 'The difference of RTTs, in frames, at which that peaks'}
  bias.in-step: {value: 0.631, least: 0, most: 4, without: 0, meaning: How much a like RTT lowers it}
  bias.queue-blur: {value: 0.792, least: 0.05, most: 20, meaning: The difference in frames between their waits elsewhere that blurs those two phase effects}
  bias.compression-blur: {value: 1.43, least: 0, most: 8, without: 0, meaning: How fast ACK compression blurs them}
  bias.jitter-blur: {value: 0.522, least: 0, most: 3, without: 0, meaning: How fast each frame of host jitter does}
  loss.bias: {value: 1.05, least: 0, most: 1.5, without: 0, meaning: The part of a flow's bias in loss events that shows in its loss}
  red.overshoot: {value: 0.173, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of RED, over the windows'' growth until they react'}
  red.rise: {value: 0.416, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  red.depth: {value: 2.28, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under RED, over the rate given up'}
  red.desync: {value: 0.456, least: 0, most: 1, without: 0, meaning: 'How few flows RED signals at one peak: all at 0, one at 1'}
  red.events: {value: 0.837, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of RED}
  red.share: {value: 0.177, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  red.rtt: {value: -0.0872, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  mark.overshoot: {value: 0.671, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of step marking, over the windows'' growth until they react'}
  mark.rise: {value: 0.0443, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  mark.depth: {value: 1.61, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under step marking, over the rate given up'}
  mark.desync: {value: 0.16, least: 0, most: 1, without: 0, meaning: 'How few flows step marking signals at one peak: all at 0, one at 1'}
  mark.events: {value: 0.748, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of step marking}
  mark.share: {value: 0.676, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  mark.rtt: {value: -0.348, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  codel.overshoot: {value: 0.279, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of CoDel, over the windows'' growth until they react'}
  codel.rise: {value: 0.389, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  codel.depth: {value: 1.52, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under CoDel, over the rate given up'}
  codel.desync: {value: 0.269, least: 0, most: 1, without: 0, meaning: 'How few flows CoDel signals at one peak: all at 0, one at 1'}
  codel.events: {value: 0.949, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of CoDel}
  codel.share: {value: 0.281, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  codel.rtt: {value: -0.274, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  mark.phase: {value: 0.701, least: 0, most: 10, without: 0, meaning: 'As bias.phase, under step marking'}
  mark.phase-frames: {value: 2.81, least: 0.3, most: 10, meaning: 'As bias.phase-frames, under step marking'}
  mark.in-step: {value: -0.313, least: -2, most: 4, without: 0, meaning: 'As bias.in-step, under step marking'}
  mark.jitter-blur: {value: 0.219, least: 0, most: 3, without: 0, meaning: 'As bias.jitter-blur, under step marking'}
  mark.queue-blur: {value: 6.38, least: 0.05, most: 20, meaning: 'As bias.queue-blur, under step marking'}
  mark.power: {value: 0.596, least: 0.3, most: 1, without: 1, meaning: The power of the equivalent random marking that step marking marks}
  doubt.base: {value: 0.00158, least: 0.0001, most: 0.02, meaning: 'Weight in the range: every flow'}
  doubt.bursts: {value: 0.31, least: 0, most: 3, meaning: 'Weight in the range: the part of the RTT that is a correction for bursts'}
  doubt.two-way: {value: 0.00115, least: 0, most: 3, meaning: 'Weight in the range: the part that is a wait behind opposite flows'}
  doubt.delayed-acks: {value: 0.152, least: 0, most: 3, meaning: 'Weight in the range: the part of its cwnd that a delayed ACK can hold'}
  doubt.compression: {value: 0.000835, least: 0, most: 3, meaning: 'Weight in the range: ACK compression times the part of the RTT in standing queues'}
  doubt.tie: {value: 0.051, least: 0.05, most: 3, meaning: 'Weight in the range: a scheduled link that is full both ways'}
  doubt.nearly-full: {value: 0.192, least: 0, most: 3, meaning: 'Weight in the range: a queue near its limit that does not drop'}
  doubt.swing: {value: 0.00089, least: 0, most: 3, meaning: 'Weight in the range: the part of the RTT spent in queues that drop or mark'}
  doubt.random: {value: 0.0287, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that random loss sets'}
  doubt.tail: {value: 0.163, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that a shared drop-tail queue sets'}
  doubt.aqm: {value: 0.13, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that a shared AQM sets'}
  doubt.ack-loss: {value: 0.29, least: 0, most: 3, meaning: 'Weight in the range: the root of the loss of its ACKs'}
  doubt.timeouts: {value: 0.119, least: 0, most: 3, meaning: 'Weight in the range: what timeouts could cost'}
  doubt.lockout: {value: 0.156, least: 0.15, most: 3, meaning: 'Weight in the range: a shared drop-tail queue that can lock flows out'}
  doubt.bbr: {value: 0.164, least: 0, most: 3, meaning: 'Weight in the range: the logarithm of how many times BBR''s rate fits into its bottleneck'}
  doubt.beside-bbr: {value: 0.495, least: 0, most: 3, meaning: 'Weight in the range: BBR''s share of the queue that sets its cwnd'}
  doubt.udp-loss: {value: 0.443, least: 0, most: 3, meaning: 'Weight in the range: the loss of a UDP flow'}
  doubt.averaged: {value: 0.05, least: 0, most: 3, meaning: 'Weight in the range: flows that start, stop or burst'}
  doubt.grain: {value: 0.115, least: 0, most: 3, meaning: 'Weight in the range: its delay over the measured time'}
  doubt.active: {value: 0.105, least: 0, most: 3, meaning: 'Weight in the range: the part of the time for which a source transfers'}
  doubt.few-transfers: {value: 1.16, least: 0, most: 3, meaning: 'Weight in the range: one over the root of the transfers in the run'}
  below.loss-free: {value: 1.33, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: nothing on its path drops or marks'}
  below.lossy: {value: 2.24, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: links or drop-tail queues lose its frames'}
  below.timeouts: {value: 1.5, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: a drop-tail queue of under 30 frames does'}
  below.aqm: {value: 2.98, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: an AQM drops or marks its frames'}
  below.bbr: {value: 2.74, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: it is BBR, or shares a congested queue with BBR'}
  below.transfers: {value: 1.68, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: the network has flows of transfers'}
  above.loss-free: {value: 1.26, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: nothing on its path drops or marks'}
  above.lossy: {value: 1.5, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: links or drop-tail queues lose its frames'}
  above.timeouts: {value: 1.38, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: a drop-tail queue of under 30 frames does'}
  above.aqm: {value: 2, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: an AQM drops or marks its frames'}
  above.bbr: {value: 1.51, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: it is BBR, or shares a congested queue with BBR'}
  above.transfers: {value: 2.64, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: the network has flows of transfers'}
