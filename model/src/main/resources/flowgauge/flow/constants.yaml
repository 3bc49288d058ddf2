# Constants of the model flow, written by flowgauge calibrate.
version: 1
fittedTo: 'training against recorded:results/training/linux.yaml (54), recorded:results/training/ns2.yaml (270), recorded:results/training/ns3_mended.yaml (96), recorded:results/training/packet.yaml (2166)'
constants:
  tcp.recovery: {value: 1.41, least: 0, most: 6, without: 0, meaning: What a small cwnd loses to the RTT of recovery}
  tcp.timeouts: {value: 1.16, least: 0, most: 10, without: 0, meaning: 'Odds of a timeout without SACK, times the square of cwnd'}
  tcp.ack-timeouts: {value: 11.5, least: 0, most: 100, without: 0, meaning: What each unit of ACK loss adds to that}
  tcp.short-queue: {value: 0.00844, least: 0, most: 20, without: 0, meaning: 'Odds of a timeout without SACK at an overflow, times the square of the buffer over ten frames'}
  tcp.odd-segments: {value: 0.765, least: 0, most: 1, without: 0, meaning: The part of the segments that fill no delayed ACK which a window goes without}
  tcp.lost-window: {value: 1.7, least: 0, most: 40, without: 0, meaning: 'Odds of a timeout under RACK at an overflow, times the fourth power of cwnd'}
  tcp.lost-again: {value: 1.61, least: 0, most: 6, without: 0, meaning: 'Odds of a timeout with a full window, over the chance that the retransmission or its ACK is lost'}
  reno.cut: {value: 0.603, least: 0.3, most: 1.5, meaning: The part of its rate that Reno gives up at a loss event}
  reno.linux-least: {value: 0.314, least: -0.5, most: 3, without: 0, meaning: What PRR and whole segments add to the cwnd of sack}
  reno.delayed-acks: {value: 0.564, least: 0, most: 0.7, without: 0, meaning: The power of ackEvery that divides Reno's cwnd}
  reno.second-loss: {value: 5.83, least: 0, most: 40, without: 0, meaning: 'Odds that reno times out on a second loss in a window, over the loss-event rate'}
  reno.overflow: {value: 0.574, least: 0, most: 4, without: 0, meaning: Odds that reno times out at an overflow}
  cubic.gain: {value: 1.36, least: 0.8, most: 2, meaning: CUBIC's mean cwnd at one event a segment and an RTT of 1 s}
  cubic.friendly: {value: 0.949, least: 0.6, most: 1.5, meaning: 'CUBIC''s cwnd in the Reno-friendly region, over Reno''s'}
  cubic.cut: {value: 0.362, least: 0.15, most: 0.9, meaning: The part of its rate that CUBIC gives up at a loss event}
  dctcp.gain: {value: 1.07, least: 0.5, most: 5, meaning: 'DCTCP''s cwnd beyond its least, times the odds of a mark'}
  dctcp.least: {value: 1.91, least: 1, most: 4, meaning: DCTCP's cwnd when everything is marked}
  dctcp.cut: {value: 0.538, least: 0.05, most: 2, meaning: 'The part of its rate that DCTCP gives up, over the root of the rate of marks'}
  bbr.probing: {value: 0.165, least: 0.005, most: 0.2, meaning: 'The standing queue of a lone BBR flow, in RTprop'}
  bbr.half: {value: 1.84, least: 0.3, most: 3, meaning: 'The standing queue, in RTprop, at which BBR takes about a third of its bottleneck'}
  bbr.steepness: {value: 3.25, least: 1, most: 8, meaning: The power of the standing queue by which BBR's share falls}
  bbr.least: {value: 17.9, least: 1, most: 30, meaning: BBR's least cwnd}
  bbr.quanta: {value: 4.99, least: 0, most: 10, without: 0, meaning: The milliseconds of data that BBR adds to its in-flight cap}
  bbr.jitter: {value: 104, least: 0, most: 1000, without: 0, meaning: How many times jitter over RTprop lengthens the queue of a lone flow}
  bbr.holes: {value: 1.65, least: 0, most: 3, without: 0, meaning: The RTTs for which a hole holds up a window that caps BBR}
  bbr.burstier: {value: 0.736, least: -1, most: 3, without: 0, meaning: How much BBR's share of a drop-tail queue raises the logarithm of the loss events of flows that do not pace}
  bbr.burstier-short: {value: 1.12, least: -1, most: 4, without: 0, meaning: What is added to that in a buffer of ten frames}
  bbr.drops: {value: 0.0788, least: 0.01, most: 0.4, meaning: The drop probability that halves BBR's share}
  bbr.drop-steepness: {value: 3.09, least: 1, most: 4, meaning: The power of the drop probability by which that share falls}
  bbr.link-loss: {value: 3.39, least: 0, most: 5, without: 0, meaning: The part of its rate that BBR gives up for each unit of random loss}
  bbr.probe-rtt: {value: 0.0162, least: 0, most: 0.1, without: 0, meaning: The part of the time for which ProbeRTT leaves a link idle}
  bbr.other-queue: {value: 0.989, least: 0, most: 1, without: 0, meaning: The part of other flows' queue that its RTprop includes}
  bbr.other-power: {value: 1.6, least: 0.2, most: 2, without: 1, meaning: The power of the others' share in that}
  burst.others: {value: 0.118, least: 0, most: 1, without: 0, meaning: The part of a compressed window that frames of other links meet as one burst}
  burst.fast: {value: 0.151, least: 0, most: 1, without: 0, meaning: 'The same for its own frames, where they arrive faster than they leave'}
  burst.other-queues: {value: 3, least: 0, most: 10, without: 1, meaning: 'The wait for a scheduler''s other queues, over the rest of their frame in service'}
  delay.whole: {value: 0.756, least: 0, most: 1, without: 0, meaning: How far two opposite flows split their wait as two whole windows would}
  delay.busier: {value: 8.28, least: 1, most: 60, meaning: The power of its utilisation by which the busier server takes the rest}
  delay.swing: {value: 0.0775, least: 0, most: 0.5, without: 0, meaning: The most of a standing queue that swings over to the other direction of its link}
  delay.swing-flows: {value: 3.26, least: 2, most: 100, meaning: The flows in that direction at which half of that does}
  delay.swing-load: {value: 5.55, least: 0, most: 20, without: 0, meaning: The power of their utilisation by which it falls}
  duplex.gain: {value: 0.755, least: 0, most: 1.5, without: 0, meaning: 'The wait of two opposite flows, over the overlap of their busy periods'}
  duplex.spread: {value: 1870, least: 0, most: 2000, without: 0, meaning: How fast the variance of the RTTs' logarithm breaks up their clusters}
  duplex.feed: {value: 0.0781, least: 0.01, most: 3, meaning: The power of the part of a burst that a queue holds back}
  duplex.probing: {value: 0.718, least: 0, most: 1, without: 0, meaning: How far windows that rise and fall do so}
  duplex.room: {value: 0.652, least: 0.2, most: 4, meaning: The part of a buffer that the mean burst may take before it overflows}
  duplex.headroom: {value: 1.24, least: 0, most: 4, without: 0, meaning: 'The room that those bursts take above the standing queue, over their length'}
  idle.compression: {value: 3.1, least: 0, most: 10, without: 0, meaning: Odds that a merging port without a standing queue runs empty under ACK compression}
  idle.sawtooth: {value: 2.82, least: 0, most: 3, without: 0, meaning: The same when windows rise and fall with losses elsewhere}
  idle.swing: {value: 0.0292, least: 0.01, most: 0.5, meaning: 'The standing queue, in windows, that makes running empty e times rarer'}
  idle.sawtooth-swing: {value: 0.202, least: 0, most: 2, without: 0, meaning: What windows that rise and fall add to that}
  tail.desync: {value: 0.406, least: 0, most: 1, without: 0, meaning: 'How few flows lose at one peak of a drop-tail queue: all at 0, one at 1'}
  tail.pendulum: {value: 0.579, least: 0, most: 3, without: 0, meaning: The part of the ACKs' wait that swings into the data's queue}
  tail.passing: {value: 1.97, least: 0, most: 2, without: 0, meaning: The part of a window that rises and falls elsewhere by which it swings a queue}
  tail.headroom: {value: 3.16, least: 0, most: 8, without: 0, meaning: 'The room that bursts take above the standing queue, in their mean waits'}
  tail.idling: {value: 1.89, least: 0, most: 8, without: 0, meaning: What the uneven sawtooth of many flows adds to the idle time of an even one}
  tail.pendulum-idling: {value: 0.243, least: 0, most: 0.5, without: 0, meaning: 'Odds that a link idles, over the part of the RTT for which its flows'' ACKs wait'}
  bias.events: {value: 0.679, least: 0.3, most: 1.5, without: 1, meaning: Loss events for each drop of a drop-tail queue}
  bias.clustered: {value: 0.235, least: 0, most: 3, without: 0, meaning: How much ACK compression at a queue lowers their logarithm}
  bias.ack-wait: {value: 0.764, least: 0, most: 4, without: 0, meaning: How much the part of the RTT for which ACKs wait lowers it}
  bias.window: {value: 0.154, least: 0, most: 0.6, without: 0, meaning: 'How much the logarithm of the mean cwnd, over 20 segments, does'}
  bias.cubic: {value: 0.225, least: -0.5, most: 1, without: 0, meaning: How much CUBIC's share of the queue raises it}
  bias.rtt: {value: 0.478, least: -1, most: 1, without: 0, meaning: How much an RTT above the typical raises it}
  bias.no-sack: {value: 0.317, least: -0.5, most: 2, without: 0, meaning: 'How much it is higher without SACK than with it, at the same queue'}
  bias.feed: {value: 0.714, least: 0, most: 8, without: 0, meaning: 'How much it falls with the queue''s rate over that of the flow''s host, in a buffer of ten frames'}
  bias.phase: {value: 3.6, least: 0, most: 8, without: 0, meaning: How much an RTT slightly shorter than a rival's raises it}
  bias.phase-frames: {value: 1.13, least: 0.3, most: 6, meaning: 'The difference of RTTs, in frames, at which that peaks'}
  bias.in-step: {value: 1.37, least: 0, most: 4, without: 0, meaning: How much a like RTT lowers it}
  bias.queue-blur: {value: 1.89, least: 0.05, most: 20, meaning: The difference in frames between their waits elsewhere that blurs those two phase effects}
  bias.compression-blur: {value: 1.89, least: 0, most: 8, without: 0, meaning: How fast ACK compression blurs them}
  bias.jitter-blur: {value: 0.25, least: 0, most: 3, without: 0, meaning: How fast each frame of host jitter does}
  bias.cubic-blur: {value: 0.26, least: -1, most: 3, without: 0, meaning: How fast CUBIC's share of the queue does}
  loss.bias: {value: 1.09, least: 0, most: 1.5, without: 0, meaning: The part of a flow's bias in loss events that shows in its loss}
  red.overshoot: {value: 0.164, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of RED, over the windows'' growth until they react'}
  red.rise: {value: 0.423, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  red.depth: {value: 3.25, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under RED, over the rate given up'}
  red.desync: {value: 0.754, least: 0, most: 1, without: 0, meaning: 'How few flows RED signals at one peak: all at 0, one at 1'}
  red.events: {value: 0.88, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of RED}
  red.share: {value: 0.151, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  red.rtt: {value: -0.0879, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  mark.overshoot: {value: 0.638, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of step marking, over the windows'' growth until they react'}
  mark.rise: {value: 0.182, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  mark.depth: {value: 3.06, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under step marking, over the rate given up'}
  mark.desync: {value: 0.306, least: 0, most: 1, without: 0, meaning: 'How few flows step marking signals at one peak: all at 0, one at 1'}
  mark.events: {value: 0.712, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of step marking}
  mark.share: {value: 0.651, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  mark.rtt: {value: -0.346, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  mark.idle-rtt: {value: 2.61, least: -5, most: 30, without: 0, meaning: What is added to that for each part of the time that the link idles}
  codel.overshoot: {value: 0.277, least: 0, most: 4, without: 0, meaning: 'How far the queue passes the threshold of CoDel, over the windows'' growth until they react'}
  codel.rise: {value: 0.396, least: -0.5, most: 1, without: 0, meaning: 'How far it does so, over the depth of the sawtooth'}
  codel.depth: {value: 2.02, least: 0.1, most: 4, without: 1, meaning: 'The depth of the sawtooth under CoDel, over the rate given up'}
  codel.desync: {value: 0.6, least: 0, most: 1, without: 0, meaning: 'How few flows CoDel signals at one peak: all at 0, one at 1'}
  codel.events: {value: 1, least: 0.3, most: 2.5, without: 1, meaning: Congestion events for each drop or mark of CoDel}
  codel.share: {value: 0.287, least: -1, most: 1, without: 0, meaning: How much a rate above the typical lowers their logarithm}
  codel.rtt: {value: -0.248, least: -1, most: 1.5, without: 0, meaning: How much an RTT above the typical raises it}
  mark.phase: {value: 0.802, least: 0, most: 10, without: 0, meaning: 'As bias.phase, under step marking'}
  mark.phase-frames: {value: 1.89, least: 0.3, most: 10, meaning: 'As bias.phase-frames, under step marking'}
  mark.queue-blur: {value: 0.898, least: 0.05, most: 20, meaning: 'As bias.queue-blur, under step marking'}
  mark.power: {value: 0.682, least: 0.3, most: 1, without: 1, meaning: The power of the equivalent random marking that step marking marks}
  doubt.base: {value: 0.00063, least: 0.0001, most: 0.02, meaning: 'Weight in the range: every flow'}
  doubt.bursts: {value: 0.096, least: 0, most: 3, meaning: 'Weight in the range: the part of the RTT that is a correction for bursts'}
  doubt.two-way: {value: 0.01, least: 0, most: 3, meaning: 'Weight in the range: the part that is a wait behind opposite flows, unless a standing queue makes up for it'}
  doubt.delayed-acks: {value: 0.091, least: 0, most: 3, meaning: 'Weight in the range: the part of its cwnd that a delayed ACK can hold'}
  doubt.small-cwnd: {value: 0.049, least: 0, most: 3, meaning: 'Weight in the range: one over its cwnd'}
  doubt.compression: {value: 0.0039, least: 0, most: 3, meaning: 'Weight in the range: ACK compression times the part of the RTT in standing queues'}
  doubt.tie: {value: 0.051, least: 0.05, most: 3, meaning: 'Weight in the range: a scheduled link that is full both ways'}
  doubt.nearly-full: {value: 0.27, least: 0, most: 3, meaning: 'Weight in the range: a queue near its limit that does not drop'}
  doubt.random: {value: 0.03, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that random loss sets'}
  doubt.tail: {value: 0.07, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that a shared drop-tail queue sets'}
  doubt.aqm: {value: 0.0098, least: 0, most: 3, meaning: 'Weight in the range: a cwnd that a shared AQM sets'}
  doubt.dctcp: {value: 0.063, least: 0, most: 3, meaning: 'Weight in the range: the same, for DCTCP'}
  doubt.unequal: {value: 0.088, least: 0, most: 3, meaning: 'Weight in the range: how far its rate is from the typical one there'}
  doubt.ack-wait: {value: 0.01, least: 0, most: 3, meaning: 'Weight in the range: the logarithm of how many times longer waiting ACKs make the RTT at that queue'}
  doubt.idling: {value: 0.39, least: 0, most: 3, meaning: 'Weight in the range: the part of the time for which that queue''s link idles'}
  doubt.stalled: {value: 0.14, least: 0, most: 3, meaning: 'Weight in the range: the root of the part of its time that it waits for its timer'}
  doubt.lockout: {value: 0.151, least: 0.15, most: 3, meaning: 'Weight in the range: a shared drop-tail queue that can lock flows out'}
  doubt.bbr: {value: 0.11, least: 0, most: 3, meaning: 'Weight in the range: the logarithm of how many times BBR''s rate fits into its bottleneck'}
  doubt.bbr-acks: {value: 0.24, least: 0, most: 3, meaning: 'Weight in the range: the same as doubt.ack-wait, for BBR''s own ACKs'}
  doubt.beside-bbr: {value: 0.34, least: 0, most: 3, meaning: 'Weight in the range: BBR''s share of the queue that sets its cwnd'}
  doubt.udp-loss: {value: 0.48, least: 0, most: 3, meaning: 'Weight in the range: the loss of a UDP flow'}
  doubt.averaged: {value: 0.05, least: 0, most: 3, meaning: 'Weight in the range: flows that start, stop or burst'}
  doubt.grain: {value: 0.1, least: 0, most: 3, meaning: 'Weight in the range: its delay over the measured time'}
  doubt.active: {value: 0.071, least: 0, most: 3, meaning: 'Weight in the range: the part of the time for which a source transfers'}
  doubt.few-transfers: {value: 0.81, least: 0, most: 3, meaning: 'Weight in the range: one over the root of the transfers in the run'}
  below.loss-free: {value: 1.89, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: nothing on its path drops or marks'}
  below.lossy: {value: 2.58, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: links or drop-tail queues lose its frames'}
  below.timeouts: {value: 3.07, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: a drop-tail queue of under 30 frames does'}
  below.aqm: {value: 3.32, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: an AQM drops or marks its frames'}
  below.bbr: {value: 4.01, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: it is BBR, or shares a congested queue with BBR'}
  below.transfers: {value: 2.44, least: 0, most: 30, meaning: 'How far the range reaches below the prediction, over its doubt: the network has flows of transfers'}
  above.loss-free: {value: 1.84, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: nothing on its path drops or marks'}
  above.lossy: {value: 1.83, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: links or drop-tail queues lose its frames'}
  above.timeouts: {value: 1.88, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: a drop-tail queue of under 30 frames does'}
  above.aqm: {value: 1.97, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: an AQM drops or marks its frames'}
  above.bbr: {value: 1.93, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: it is BBR, or shares a congested queue with BBR'}
  above.transfers: {value: 3.86, least: 0, most: 30, meaning: 'How far the range reaches above the prediction, over its doubt: the network has flows of transfers'}
