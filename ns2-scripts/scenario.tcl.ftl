<#macro queue node>{<#if node.scheduler??>scheduler ${node.scheduler}<#else>class ${node.trafficClass!"any"}</#if><#rt>
<#if node.frames??> frames ${node.frames}</#if><#if node.bytes??> bytes ${node.bytes}</#if><#t>
<#switch node.aqm!"drop-tail"><#on "drop-tail"><#t>
<#on "red"> red {${node.red.minFrames} ${node.red.maxFrames} ${node.red.maxProbability} ${node.red.averagingWeight}}<#t>
<#on "mark"> mark ${node.markFrames}<#t>
<#default><#stop "ns-2 has no " + node.aqm></#switch><#t>
<#if node.weight != 1> weight ${node.weight}</#if><#if node.shapeBps??> shape ${node.shapeBps}</#if><#t>
<#if node.children??> children {<#list node.children as child><@queue child/><#sep> </#list>}</#if>}</#macro>
<#macro distribution of>{${of.kind} ${of.parameters?join(" ")}}</#macro>
<#macro times flow>start ${flow.startSeconds}<#if flow.stopSeconds??> stop ${flow.stopSeconds}</#if></#macro>
<#macro routes flow>class ${flow.trafficClass} routes {<#list flow.routes as route>{share ${route.share} ports {${route.ports?join(" ")}}}<#sep> </#list>}</#macro>
<#assign tcpClass = {"tcp": "BulkFlow", "onoff": "OnOffFlow", "transfer": "ListedFlow", "arrivals": "ListedFlow"}>
# The scenario "${name}" for ns-2, written by Flowgauge. Run it with "ns scenario.tcl"; it writes result.txt.
# Rates are in bits a second, times in seconds and sizes in bytes on the wire.

foreach file {network.tcl schedulers.tcl traffic.tcl tcp.tcl transfers.tcl measure.tcl} {
    source [file join [file dirname [info script]] $file]
}

seed ${seed}
<#if ecn>
markInRed
</#if>
<#list jitteredHosts>

<#items as host>
set jitter(${host}) [new Jitter ${jitterSeconds}]
</#items>
</#list>
<#list ports as port>

# "${port.name}"
set port(${port.index}) [new Port {
    rate ${port.rateBps} delay ${port.delaySeconds}<#if port.loss gt 0> loss ${port.loss}</#if><#if port.jitteredHost??> jitter ${port.jitteredHost}</#if>
    queue <@queue port.queue/>
}]
</#list>
<#list flows as flow>

# "${flow.name}"
<#if flow.type != "udp">
<#if !["reno", "newreno", "sack", "cubic"]?seq_contains(flow.tcp.variant?string)><#stop "ns-2 has no " + flow.tcp.variant></#if>
set flow(${flow.index}) [new ${tcpClass[flow.type]} {
    <@routes flow/> <@times flow/>
    tcp {variant ${flow.tcp.variant} window ${flow.tcp.window} mss ${flow.tcp.mssBytes} rto ${flow.tcp.rtoSeconds} ackEvery ${flow.tcp.ackEvery} initialWindow ${flow.tcp.initialWindow}<#if flow.tcp.isEcnCapable()> ecn 1</#if>}
<#if flow.count??>
    count ${flow.count} size <@distribution flow.fileSize/> idle <@distribution flow.idle/>
</#if>
}]
<#else>
set flow(${flow.index}) [new UdpFlow {<@routes flow/>}]
<#if flow.index == flow.receivers?last>
new UdpSource [list<#list flow.receivers as row> $flow(${row})</#list>] {
    rate ${flow.rateBps} frame ${flow.frameBytes} <@times flow/>
<#if flow.burst??>
    burst <@distribution flow.burst/> idle <@distribution flow.idle/>
</#if>
}
</#if>
</#if>
</#list>
<#if flows?filter(flow -> flow.tcp?? && tcpClass[flow.type] == "ListedFlow")?has_content>

playNext [open [file join [file dirname [info script]] transfers.txt]]
</#if>

simulate {warmup ${run.warmupSeconds} duration ${run.durationSeconds} traceStep ${run.traceSeconds} traceSamples ${traceSamples} ports ${portCount}}
