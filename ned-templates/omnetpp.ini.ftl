# Written by Flowgauge. The network and its flows are in Scenario.ned.
[General]
network = Scenario
sim-time-limit = ${run.endSeconds()}s
warmup-period = ${run.warmupSeconds}s
seed-set = ${run.seed}
<#assign multicast = flows?filter(flow -> (flow.receivers![])?size gt 1)?has_content>
<#if multicast || ports?filter(port -> !port.standard)?has_content>

# The quicker EthernetEncapsulation leaves the padding and the checksum to a StandardPort, and suits no other.
**.ethernet.typename = "EthernetLayer"
</#if>
<#if multicast>

# The quicker MacRelayUnit crashes on multicast.
**.ports.bridging.typename = "BridgingLayer"
Scenario.*.bridging.typename = "BridgingLayer"
**.macHeaderChecker.promiscuous = true
</#if>

user-interface = Cmdenv
cmdenv-express-mode = true
**.cmdenv-log-level = off
cmdenv-status-frequency = 2s
output-scalar-file = results/scalars.sca
output-vector-file = results/vectors.vec

# Only what Flowgauge reads is recorded, because INET's own statistics take much of the time.
**.stack[*].eth[0].sender.frames.statistic-recording = true
**.stack[*].eth[0].receiver.age.statistic-recording = true
**.stack[*].eth[0].receiver.logAge.statistic-recording = true
**.marks.counter.marked.statistic-recording = true
**.stack[*].delivered.statistic-recording = true
**.stack[*].firstHalf.statistic-recording = true
**.app[0].transferTime.statistic-recording = true
**.app[0].unfinishedAge.statistic-recording = true
**.app[0].transferEnded.statistic-recording = true
**.app[0].activeSources.statistic-recording = true
**.eth[*].sent.statistic-recording = true
**.eth[*].corrupted.statistic-recording = true
<#list ["offered", "dropped", "waiting"] as name>
**.queue.${name}.statistic-recording = true
</#list>
<#if traceSamples gt 0>
**.stack[*].eth[0].sender.traceFrames.statistic-recording = true
**.traceWindow.statistic-recording = true
**.traceRoundTrip.statistic-recording = true
**.queue.trace*.statistic-recording = true
</#if>
**.statistic-recording = false
**.*:*.scalar-recording = true
**.scalar-recording = false
**.param-recording = false
