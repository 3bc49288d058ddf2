<#-- A random quantity, without its unit. -->
<#macro draw of><#local p = of.parameters><#t>
<#if of.kind == "constant">${p[0]}<#t>
<#elseif of.kind == "exponential">exponential(${p[0]})<#t>
<#elseif of.kind == "pareto">${p[0]} * exp(exponential(1) / ${p[1]})<#t>
<#elseif of.kind == "empirical">(<@pieces p?chunk(3)?sequence 0/>)<#t>
<#elseif of.kind == "power-tail"><#local left = 1>exponential(<#list p?chunk(2) as phase><#t>
<#if phase?has_next>uniform(0, ${left}) < ${phase[0]} ? ${phase[1]} : <#local left -= phase[0]><#else>${phase[1]}</#if></#list>)<#t>
<#else><#stop "INET has no distribution " + of.kind>
</#if>
</#macro>
<#-- Chooses among uniform pieces by halving them, so that a long table makes no deep expression. -->
<#macro pieces all below><#local half = (all?size / 2)?floor><#t>
<#if half == 0>uniform(${all[0][1]}, ${all[0][2]})<#t>
<#else>uniform(${below}, ${all?last[0]}) < ${all[half - 1][0]} ? (<@pieces all[0..<half] below/>) : (<@pieces all[half..] all[half - 1][0]/>)<#t>
</#if>
</#macro>
<#function lookUp table kind><#if !table[kind]??><#stop "INET has no " + kind></#if><#return table[kind]></#function>
<#-- The ending of the name of the module in front of a FIFO. -->
<#assign aqmName = {"drop-tail": "", "red": "Red", "mark": "Marker"}>
<#assign tcpAlgorithm = {"reno": "TcpReno", "newreno": "TcpNewReno", "sack": "TcpReno", "dctcp": "DcTcp"}>
<#assign receiverOf = {"tcp": "BulkReceiver", "udp": "UdpReceiver", "onoff": "TransferReceiver", "transfer": "TransferReceiver", "arrivals": "TransferReceiver"}>
<#-- INET counts a waiting frame without preamble and gap, so a limit in bytes is scaled as a full frame is. -->
<#macro limit fifo prefix indent>
<#if fifo.frames??>
${indent}${prefix}packetCapacity = ${fifo.frames};
<#elseif fifo.bytes??>
${indent}${prefix}dataCapacity = ${[1, (fifo.bytes * 1518 / 1538)?floor]?max}B;
</#if>
</#macro>
<#function outlet node id><#return id + node.shapeBps???then("Shaper", "")></#function>
<#function leaves node id>
<#if !node.children??><#return [node + {"inlet": id + lookUp(aqmName, node.aqm)}]></#if>
<#local all = []><#list node.children as child><#local all += leaves(child, id + "_" + child?index)></#list><#return all>
</#function>
<#macro submodules node id>
<#if node.children??>
<#list node.children as child><@submodules child id + "_" + child?index/></#list>
<#if node.scheduler == "wfq">
        ${id}: FairScheduler {
            weights = "${node.children?map(child -> child.weight)?join(" ")}";
        }
<#else>
        ${id}: PriorityScheduler;
</#if>
<#else>
<#if node.red??>
        ${id}Red: RedDropper {
            minth = ${node.red.minFrames};
            maxth = ${node.red.maxFrames};
            maxp = ${node.red.maxProbability};
            wq = ${node.red.averagingWeight};
            pkrate = parent.linkRate / (1538 * 8bps);
            packetCapacity = 2000000000;
<#if ecn>
            useEcn = true;
</#if>
        }
<#elseif node.markFrames??>
        ${id}Marker: StepMarker {
            threshold = ${node.markFrames};
            queue = "${id}";
        }
</#if>
        ${id}: Fifo<#if node.frames?? || node.bytes??> {
<@limit node "" "            "/>
        }<#else>;</#if>
</#if>
<#if node.shapeBps??>
        ${id}Shaper: Shaper {
            rate = ${node.shapeBps}bps;
        }
</#if>
</#macro>
<#macro connections node id>
<#list node.children![] as child>
<@connections child id + "_" + child?index/>
        ${outlet(child, id + "_" + child?index)}.out --> ${id}.in++;
</#list>
<#if node.aqm?? && aqmName[node.aqm] != "">
        ${id}${aqmName[node.aqm]}.out --> ${id}.in;
</#if>
<#if node.shapeBps??>
        ${id}.out --> ${id}Shaper.in;
</#if>
</#macro>
<#macro port at port>
            // "${port.name}"
<#if port.standard>
            ${at}.typename = "StandardPort";
<#else>
            ${at}.typename = "LayeredPort";
            ${at}.bitrate = ${port.rateBps}bps;
</#if>
<#local queue = at + port.standard?then(".queue.", ".macLayer.queue.")>
<#if port.tree??>
            ${queue}typename = "Tree${port.tree}";
            ${queue}linkRate = ${port.rateBps}bps;
<#else>
            ${queue}typename = "Fifo";
<#if !port.queue.frames??>
            ${queue}packetCapacity = -1;
</#if>
<@limit port.queue queue "            "/>
</#if>
</#macro>
<#macro table at entries>
<#list entries>
            ${at}.forwardingTable = [
<#items as address, gates>
<#list gates as gate>
                {address: "${address}", interface: "eth${gate}"}<#if gate?has_next || address?has_next>,</#if>
</#list>
</#items>
            ];
</#list>
</#macro>
<#macro stack at end>
<#local flow = flows[end.row]>
<#local app = at + ".app[0].">
            // the ${end.sends?then("sender", "receiver")} of "${flow.name}"
            ${at}.eth[0].address = "${end.address}";
<#if !end.sends>
            ${at}.typename = "${receiverOf[flow.type]}";
</#if>
<#if flow.tcp??>
<#local tcp = flow.tcp>
<#local windowBytes = tcp.window * tcp.mssBytes>
            ${at}.hasUdp = false;
            ${at}.tcp.tcpAlgorithmClass = "${lookUp(tcpAlgorithm, tcp.variant)}";
            ${at}.tcp.sackSupport = ${tcp.variant == "sack" || tcp.variant == "dctcp"};
<#if tcp.isEcnCapable()>
            ${at}.tcp.ecnWillingness = true;
<#if !end.sends>
            ${at}.eth[0].marks.typename = "MarkCounter";
</#if>
</#if>
            ${at}.tcp.mss = ${tcp.mssBytes};
<#if windowBytes lte 65535>
            ${at}.tcp.advertisedWindow = ${windowBytes};
<#else>
            ${at}.tcp.windowScalingSupport = true;
            ${at}.tcp.advertisedWindow = ${windowBytes + (tcp.mssBytes / 2)?floor}; // scaling rounds it down
</#if>
            ${at}.tcp.delayedAcksEnabled = ${tcp.ackEvery gt 1};
            ${at}.tcp.increasedIWEnabled = ${tcp.initialWindow gt 1};
<#if flow.type != "tcp" && end.sends>
            ${at}.tcp.nagleEnabled = false;
            ${app}connectAddress = "${end.peer}";
<#if flow.type == "onoff">
            ${app}typename = "OnOffSources";
            ${app}count = ${flow.count};
            ${app}fileSize = 1B * (<@draw flow.fileSize/>);
            ${app}idleTime = 1s * (<@draw flow.idle/>);
            ${app}startTime = ${flow.startSeconds}s;
            ${app}stopTime = ${[flow.stopSeconds!run.endSeconds(), run.endSeconds()]?min}s;
<#else>
            ${app}typename = "ListedTransfers";
            ${app}flow = ${flow.index};
</#if>
<#elseif flow.type != "tcp">
            ${app}sourceAddress = "${end.peer}";
<#elseif end.sends>
            ${app}typename = "TcpSessionApp";
            ${app}connectAddress = "${end.peer}";
            ${app}tOpen = ${flow.startSeconds}s;
            ${app}tSend = ${flow.startSeconds}s;
            ${app}sendBytes = ${bulkBytes}B;
            ${app}tClose = -1s;
<#if flow.stopSeconds??>
            ${at}.eth[0].stop.typename = "ContentBasedFilter";
            ${at}.eth[0].stop.packetFilter = expr(simTime() < ${flow.stopSeconds}s);
</#if>
<#else>
            ${app}localPort = 1000;
</#if>
<#else>
            ${at}.hasTcp = false;
<#if end.sends>
            ${app}typename = "${flow.burst???then("UdpBasicBurst", "UdpBasicApp")}";
            ${app}destAddresses = "${end.group!end.peer}";
            ${app}destPort = 1000;
            ${app}messageLength = ${flow.frameBytes - 66}B;
            ${app}sendInterval = ${flow.frameBytes * 8}s / ${flow.rateBps};
            ${app}startTime = ${flow.startSeconds}s;
<#if flow.stopSeconds??>
            ${app}stopTime = ${flow.stopSeconds}s;
</#if>
<#if flow.burst??>
            ${app}chooseDestAddrMode = "once";
            ${app}localPort = 1000;
            ${app}burstDuration = 1s * max(1e-9, min(1e6, <@draw flow.burst/>));
            ${app}sleepDuration = 1s * min(1e6, <@draw flow.idle/>);
</#if>
<#else>
            ${app}localPort = 1000;
<#if end.group??>
            ${app}multicastGroup = "${end.group}";
</#if>
</#if>
</#if>
</#macro>
<#-- A statistic may use a signal only once, so another one tells the time. -->
<#macro receiver name app delivered>
module ${name} extends Stack like IEthernetNetworkNode
{
    parameters:
        app[0].typename = "${app}";
        @statistic[delivered](source="${delivered}"; record=last; checkSignals=false);
        @statistic[firstHalf](source="time(packetReceivedFromLower) <= ${run.warmupSeconds + run.durationSeconds / 2} ? ${delivered} : 0"; record=max; checkSignals=false);
}
</#macro>
//
// The scenario "${name}", written by Flowgauge.
//

import inet.networklayer.configurator.ipv4.Ipv4NetworkConfigurator;
import inet.node.contract.IEthernetNetworkNode;
import inet.queueing.classifier.ContentBasedClassifier;
import inet.queueing.contract.IPacketQueue;
import inet.queueing.filter.RedDropper;
import inet.queueing.scheduler.PriorityScheduler;
import ned.DatarateChannel;

<@receiver "BulkReceiver" "TcpSinkApp" "sum(packetBytes(packetReceived))"/>

// Udp and the application each report every datagram.
<@receiver "UdpReceiver" "UdpSink" "0.5 * count(packetReceived)"/>
<#if flows?filter(flow -> receiverOf[flow.type] == "TransferReceiver")?has_content>

<@receiver "TransferReceiver" "TransferSink" "sum(wireBytes)"/>
</#if>
<#list trees as tree>
<#assign all = leaves(tree, "queue0")>
<#assign classed = all?filter(leaf -> leaf.trafficClass??)>
<#assign others = all?filter(leaf -> !leaf.trafficClass??)>

module Tree${tree?index} extends QueueTree like IPacketQueue
{
    parameters:
        double linkRate @unit(bps);
    submodules:
<#if all?size gt 1>
        // The second and third bytes of a stack's address are its flow's class. The last queue takes the rest.
        classifier: ContentBasedClassifier {
            packetFilters = [<#list (classed + others)[0..<all?size - 1] as leaf>expr((ethernetmac.src.getInt() >> 24 & 0xffff) == ${leaf.trafficClass})<#sep>, </#list>];
            defaultGateIndex = ${all?size - 1};
        }
</#if>
<@submodules tree "queue0"/>
    connections:
<#if all?size gt 1>
        in --> classifier.in;
<#list classed + others as leaf>
        classifier.out++ --> ${leaf.inlet}.in;
</#list>
<#else>
        in --> ${all[0].inlet}.in;
</#if>
<@connections tree "queue0"/>
        ${outlet(tree, "queue0")}.out --> out;
}
</#list>

network Scenario
{
    submodules:
        configurator: Ipv4NetworkConfigurator {
            config = xml("<config><interface hosts='**' address='10.x.x.x' netmask='255.0.0.0'/></config>");
            assignDisjunctSubnetAddresses = false;
            addStaticRoutes = false;
        }
<#list nodes as node>
<#assign inside = node.host?then("ports.", "")>

        // "${node.name}"
        ${node.id}: ${node.host?then("Host", "Switch")} {
<#if node.host>
            numStacks = ${node.stacks?size};
</#if>
<#list node.ports as each>
<@port inside + "eth[" + each?index + "]" each/>
<#if node.host && jitterSeconds gt 0>
            ports.eth[${each?index}].jitter = ${jitterSeconds}s;
</#if>
</#list>
<#list node.stacks as end>
<@stack "stack[" + end?index + "]" end/>
</#list>
<@table inside + "macTable" node.table/>
            gates:
                ethg[${node.ports?size}];
        }
</#list>
    connections:
        // A delay includes the processing time of the switch that it leads to.
<#list ports as port>
        ${port.fromId}.ethg$o[${port.fromGate}] --> DatarateChannel { datarate = ${port.rateBps}bps; delay = ${port.delaySeconds}s;<#if port.loss gt 0> per = ${port.loss};</#if> } --> ${port.toId}.ethg$i[${port.toGate}];
</#list>
}
