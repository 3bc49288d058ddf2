//
// The scenario "every feature", written by Flowgauge.
//

import inet.networklayer.configurator.ipv4.Ipv4NetworkConfigurator;
import inet.node.contract.IEthernetNetworkNode;
import inet.queueing.classifier.ContentBasedClassifier;
import inet.queueing.contract.IPacketQueue;
import inet.queueing.filter.RedDropper;
import inet.queueing.scheduler.PriorityScheduler;
import ned.DatarateChannel;

module BulkReceiver extends Stack like IEthernetNetworkNode
{
    parameters:
        app[0].typename = "TcpSinkApp";
        @statistic[delivered](source="sum(packetBytes(packetReceived))"; record=last; checkSignals=false);
        @statistic[firstHalf](source="time(packetReceivedFromLower) <= 4.5 ? sum(packetBytes(packetReceived)) : 0"; record=max; checkSignals=false);
}

// Udp and the application each report every datagram.
module UdpReceiver extends Stack like IEthernetNetworkNode
{
    parameters:
        app[0].typename = "UdpSink";
        @statistic[delivered](source="0.5 * count(packetReceived)"; record=last; checkSignals=false);
        @statistic[firstHalf](source="time(packetReceivedFromLower) <= 4.5 ? 0.5 * count(packetReceived) : 0"; record=max; checkSignals=false);
}

module TransferReceiver extends Stack like IEthernetNetworkNode
{
    parameters:
        app[0].typename = "TransferSink";
        @statistic[delivered](source="sum(wireBytes)"; record=last; checkSignals=false);
        @statistic[firstHalf](source="time(packetReceivedFromLower) <= 4.5 ? sum(wireBytes) : 0"; record=max; checkSignals=false);
}

module Tree0 extends QueueTree like IPacketQueue
{
    parameters:
        double linkRate @unit(bps);
    submodules:
        // The second and third bytes of a stack's address are its flow's class. The last queue takes the rest.
        classifier: ContentBasedClassifier {
            packetFilters = [expr((ethernetmac.src.getInt() >> 24 & 0xffff) == 0), expr((ethernetmac.src.getInt() >> 24 & 0xffff) == 1)];
            defaultGateIndex = 2;
        }
        queue0_0: Fifo {
            packetCapacity = 20;
        }
        queue0_0Shaper: Shaper {
            rate = 2000000bps;
        }
        queue0_1_0: Fifo {
            dataCapacity = 29609B;
        }
        queue0_1_1Marker: StepMarker {
            threshold = 20;
            queue = "queue0_1_1";
        }
        queue0_1_1: Fifo;
        queue0_1: FairScheduler {
            weights = "5 1";
        }
        queue0: PriorityScheduler;
    connections:
        in --> classifier.in;
        classifier.out++ --> queue0_0.in;
        classifier.out++ --> queue0_1_0.in;
        classifier.out++ --> queue0_1_1Marker.in;
        queue0_0.out --> queue0_0Shaper.in;
        queue0_0Shaper.out --> queue0.in++;
        queue0_1_0.out --> queue0_1.in++;
        queue0_1_1Marker.out --> queue0_1_1.in;
        queue0_1_1.out --> queue0_1.in++;
        queue0_1.out --> queue0.in++;
        queue0.out --> out;
}

module Tree1 extends QueueTree like IPacketQueue
{
    parameters:
        double linkRate @unit(bps);
    submodules:
        queue0Red: RedDropper {
            minth = 5;
            maxth = 15;
            maxp = 0.1;
            wq = 0.002;
            pkrate = parent.linkRate / (1538 * 8bps);
            packetCapacity = 2000000000;
            useEcn = true;
        }
        queue0: Fifo {
            packetCapacity = 60;
        }
    connections:
        in --> queue0Red.in;
        queue0Red.out --> queue0.in;
        queue0.out --> out;
}

network Scenario
{
    submodules:
        configurator: Ipv4NetworkConfigurator {
            config = xml("<config><interface hosts='**' address='10.x.x.x' netmask='255.0.0.0'/></config>");
            assignDisjunctSubnetAddresses = false;
            addStaticRoutes = false;
        }

        // "network"
        network_0: Host {
            numStacks = 5;
            // "network->s"
            ports.eth[0].typename = "StandardPort";
            ports.eth[0].queue.typename = "Fifo";
            ports.eth[0].queue.packetCapacity = -1;
            ports.eth[0].jitter = 0.00010s;
            // the sender of "bulk \"
            stack[0].eth[0].address = "0a:00:01:00:00:00";
            stack[0].hasUdp = false;
            stack[0].tcp.tcpAlgorithmClass = "TcpReno";
            stack[0].tcp.sackSupport = true;
            stack[0].tcp.mss = 1460;
            stack[0].tcp.windowScalingSupport = true;
            stack[0].tcp.advertisedWindow = 94170; // scaling rounds it down
            stack[0].tcp.delayedAcksEnabled = true;
            stack[0].tcp.increasedIWEnabled = false;
            stack[0].app[0].typename = "TcpSessionApp";
            stack[0].app[0].connectAddress = "Scenario.Sao_Paulo.stack[0]";
            stack[0].app[0].tOpen = 1s;
            stack[0].app[0].tSend = 1s;
            stack[0].app[0].sendBytes = 2140000000B;
            stack[0].app[0].tClose = -1s;
            stack[0].eth[0].stop.typename = "ContentBasedFilter";
            stack[0].eth[0].stop.packetFilter = expr(simTime() < 6s);
            // the sender of "video@São Paulo"
            stack[1].eth[0].address = "0a:00:00:00:00:02";
            stack[1].hasTcp = false;
            stack[1].app[0].typename = "UdpBasicBurst";
            stack[1].app[0].destAddresses = "225.0.0.1";
            stack[1].app[0].destPort = 1000;
            stack[1].app[0].messageLength = 1472B;
            stack[1].app[0].sendInterval = 12304s / 1000000;
            stack[1].app[0].startTime = 0.08198520337492568s;
            stack[1].app[0].chooseDestAddrMode = "once";
            stack[1].app[0].localPort = 1000;
            stack[1].app[0].burstDuration = 1s * max(1e-9, min(1e6, 0.02));
            stack[1].app[0].sleepDuration = 1s * min(1e6, exponential(0.03));
            // the sender of "users"
            stack[2].eth[0].address = "0a:00:02:00:00:06";
            stack[2].hasUdp = false;
            stack[2].tcp.tcpAlgorithmClass = "TcpNewReno";
            stack[2].tcp.sackSupport = false;
            stack[2].tcp.mss = 1460;
            stack[2].tcp.advertisedWindow = 20440;
            stack[2].tcp.delayedAcksEnabled = false;
            stack[2].tcp.increasedIWEnabled = false;
            stack[2].tcp.nagleEnabled = false;
            stack[2].app[0].connectAddress = "Scenario.core_1.stack[1]";
            stack[2].app[0].typename = "OnOffSources";
            stack[2].app[0].count = 10;
            stack[2].app[0].fileSize = 1B * (120000 * exp(exponential(1) / 2.5));
            stack[2].app[0].idleTime = 1s * (exponential(uniform(0, 1) < 0.5714285714285714 ? 3.9644660940672622 : uniform(0, 0.4285714285714286) < 0.2857142857142857 ? 5.606601717798212 : 7.9289321881345245));
            stack[2].app[0].startTime = 0.18082683061558216s;
            stack[2].app[0].stopTime = 7s;
            // the sender of "copy"
            stack[3].eth[0].address = "0a:00:02:00:00:08";
            stack[3].hasUdp = false;
            stack[3].tcp.tcpAlgorithmClass = "TcpReno";
            stack[3].tcp.sackSupport = false;
            stack[3].tcp.ecnWillingness = true;
            stack[3].tcp.mss = 1460;
            stack[3].tcp.advertisedWindow = 20440;
            stack[3].tcp.delayedAcksEnabled = false;
            stack[3].tcp.increasedIWEnabled = false;
            stack[3].tcp.nagleEnabled = false;
            stack[3].app[0].connectAddress = "Scenario.core_1.stack[2]";
            stack[3].app[0].typename = "ListedTransfers";
            stack[3].app[0].flow = 4;
            // the receiver of "calls"
            stack[4].eth[0].address = "0a:00:00:00:00:0b";
            stack[4].typename = "TransferReceiver";
            stack[4].hasUdp = false;
            stack[4].tcp.tcpAlgorithmClass = "TcpNewReno";
            stack[4].tcp.sackSupport = false;
            stack[4].tcp.mss = 1460;
            stack[4].tcp.advertisedWindow = 20440;
            stack[4].tcp.delayedAcksEnabled = false;
            stack[4].tcp.increasedIWEnabled = false;
            stack[4].app[0].sourceAddress = "Scenario.core_1.stack[3]";
            ports.macTable.forwardingTable = [
                {address: "0a:00:01:00:00:01", interface: "eth0"},
                {address: "0a:00:01:00:00:00", interface: "eth1"},
                {address: "01:00:5e:00:00:01", interface: "eth0"},
                {address: "0a:00:00:00:00:02", interface: "eth2"},
                {address: "0a:00:02:00:00:07", interface: "eth0"},
                {address: "0a:00:02:00:00:06", interface: "eth3"},
                {address: "0a:00:02:00:00:09", interface: "eth0"},
                {address: "0a:00:02:00:00:08", interface: "eth4"},
                {address: "0a:00:00:00:00:0b", interface: "eth5"},
                {address: "0a:00:00:00:00:0a", interface: "eth0"}
            ];
            gates:
                ethg[1];
        }

        // "São Paulo"
        Sao_Paulo: Host {
            numStacks = 2;
            // "São Paulo->[exit] $x"
            ports.eth[0].typename = "StandardPort";
            ports.eth[0].queue.typename = "Fifo";
            ports.eth[0].queue.packetCapacity = -1;
            ports.eth[0].jitter = 0.00010s;
            // the receiver of "bulk \"
            stack[0].eth[0].address = "0a:00:01:00:00:01";
            stack[0].typename = "BulkReceiver";
            stack[0].hasUdp = false;
            stack[0].tcp.tcpAlgorithmClass = "TcpReno";
            stack[0].tcp.sackSupport = true;
            stack[0].tcp.mss = 1460;
            stack[0].tcp.windowScalingSupport = true;
            stack[0].tcp.advertisedWindow = 94170; // scaling rounds it down
            stack[0].tcp.delayedAcksEnabled = true;
            stack[0].tcp.increasedIWEnabled = false;
            stack[0].app[0].localPort = 1000;
            // the receiver of "video@São Paulo"
            stack[1].eth[0].address = "0a:00:00:00:00:03";
            stack[1].typename = "UdpReceiver";
            stack[1].hasTcp = false;
            stack[1].app[0].localPort = 1000;
            stack[1].app[0].multicastGroup = "225.0.0.1";
            ports.macTable.forwardingTable = [
                {address: "0a:00:01:00:00:01", interface: "eth1"},
                {address: "0a:00:01:00:00:00", interface: "eth0"},
                {address: "01:00:5e:00:00:01", interface: "eth2"}
            ];
            gates:
                ethg[1];
        }

        // "core-1"
        core_1: Host {
            numStacks = 4;
            // "core-1->[exit] $x"
            ports.eth[0].typename = "StandardPort";
            ports.eth[0].queue.typename = "Fifo";
            ports.eth[0].queue.packetCapacity = -1;
            ports.eth[0].jitter = 0.00010s;
            // the receiver of "video@core-1"
            stack[0].eth[0].address = "0a:00:00:00:00:05";
            stack[0].typename = "UdpReceiver";
            stack[0].hasTcp = false;
            stack[0].app[0].localPort = 1000;
            stack[0].app[0].multicastGroup = "225.0.0.1";
            // the receiver of "users"
            stack[1].eth[0].address = "0a:00:02:00:00:07";
            stack[1].typename = "TransferReceiver";
            stack[1].hasUdp = false;
            stack[1].tcp.tcpAlgorithmClass = "TcpNewReno";
            stack[1].tcp.sackSupport = false;
            stack[1].tcp.mss = 1460;
            stack[1].tcp.advertisedWindow = 20440;
            stack[1].tcp.delayedAcksEnabled = false;
            stack[1].tcp.increasedIWEnabled = false;
            stack[1].app[0].sourceAddress = "Scenario.network_0.stack[2]";
            // the receiver of "copy"
            stack[2].eth[0].address = "0a:00:02:00:00:09";
            stack[2].typename = "TransferReceiver";
            stack[2].hasUdp = false;
            stack[2].tcp.tcpAlgorithmClass = "TcpReno";
            stack[2].tcp.sackSupport = false;
            stack[2].tcp.ecnWillingness = true;
            stack[2].eth[0].marks.typename = "MarkCounter";
            stack[2].tcp.mss = 1460;
            stack[2].tcp.advertisedWindow = 20440;
            stack[2].tcp.delayedAcksEnabled = false;
            stack[2].tcp.increasedIWEnabled = false;
            stack[2].app[0].sourceAddress = "Scenario.network_0.stack[3]";
            // the sender of "calls"
            stack[3].eth[0].address = "0a:00:00:00:00:0a";
            stack[3].hasUdp = false;
            stack[3].tcp.tcpAlgorithmClass = "TcpNewReno";
            stack[3].tcp.sackSupport = false;
            stack[3].tcp.mss = 1460;
            stack[3].tcp.advertisedWindow = 20440;
            stack[3].tcp.delayedAcksEnabled = false;
            stack[3].tcp.increasedIWEnabled = false;
            stack[3].tcp.nagleEnabled = false;
            stack[3].app[0].connectAddress = "Scenario.network_0.stack[4]";
            stack[3].app[0].typename = "OnOffSources";
            stack[3].app[0].count = 1;
            stack[3].app[0].fileSize = 1B * ((uniform(0, 1) < 0.5 ? (uniform(1000, 1000)) : (uniform(0.5, 1) < 0.9 ? (uniform(1000, 10000)) : (uniform(10000, 1000000)))));
            stack[3].app[0].idleTime = 1s * (1);
            stack[3].app[0].startTime = 0.17765124770280297s;
            stack[3].app[0].stopTime = 7s;
            ports.macTable.forwardingTable = [
                {address: "01:00:5e:00:00:01", interface: "eth1"},
                {address: "0a:00:02:00:00:07", interface: "eth2"},
                {address: "0a:00:02:00:00:06", interface: "eth0"},
                {address: "0a:00:02:00:00:09", interface: "eth3"},
                {address: "0a:00:02:00:00:08", interface: "eth0"},
                {address: "0a:00:00:00:00:0b", interface: "eth0"},
                {address: "0a:00:00:00:00:0a", interface: "eth4"}
            ];
            gates:
                ethg[1];
        }

        // "s"
        s: Switch {
            // "s->network"
            eth[0].typename = "StandardPort";
            eth[0].queue.typename = "Fifo";
            eth[0].queue.packetCapacity = 10;
            // "s->[exit] $x"
            eth[1].typename = "LayeredPort";
            eth[1].bitrate = 5000000bps;
            eth[1].macLayer.queue.typename = "Tree0";
            eth[1].macLayer.queue.linkRate = 5000000bps;
            macTable.forwardingTable = [
                {address: "0a:00:01:00:00:01", interface: "eth1"},
                {address: "0a:00:01:00:00:00", interface: "eth0"},
                {address: "01:00:5e:00:00:01", interface: "eth1"},
                {address: "0a:00:02:00:00:07", interface: "eth1"},
                {address: "0a:00:02:00:00:06", interface: "eth0"},
                {address: "0a:00:02:00:00:09", interface: "eth1"},
                {address: "0a:00:02:00:00:08", interface: "eth0"},
                {address: "0a:00:00:00:00:0b", interface: "eth0"},
                {address: "0a:00:00:00:00:0a", interface: "eth1"}
            ];
            gates:
                ethg[2];
        }

        // "[exit] $x"
        n_exit___x: Switch {
            // "[exit] $x->s"
            eth[0].typename = "LayeredPort";
            eth[0].bitrate = 5000000bps;
            eth[0].macLayer.queue.typename = "Tree1";
            eth[0].macLayer.queue.linkRate = 5000000bps;
            // "[exit] $x->São Paulo"
            eth[1].typename = "StandardPort";
            eth[1].queue.typename = "Fifo";
            eth[1].queue.packetCapacity = 10;
            // "[exit] $x->core-1"
            eth[2].typename = "StandardPort";
            eth[2].queue.typename = "Fifo";
            eth[2].queue.packetCapacity = 10;
            macTable.forwardingTable = [
                {address: "0a:00:01:00:00:01", interface: "eth1"},
                {address: "0a:00:01:00:00:00", interface: "eth0"},
                {address: "01:00:5e:00:00:01", interface: "eth1"},
                {address: "01:00:5e:00:00:01", interface: "eth2"},
                {address: "0a:00:02:00:00:07", interface: "eth2"},
                {address: "0a:00:02:00:00:06", interface: "eth0"},
                {address: "0a:00:02:00:00:09", interface: "eth2"},
                {address: "0a:00:02:00:00:08", interface: "eth0"},
                {address: "0a:00:00:00:00:0b", interface: "eth0"},
                {address: "0a:00:00:00:00:0a", interface: "eth2"}
            ];
            gates:
                ethg[3];
        }
    connections:
        // A delay includes the processing time of the switch that it leads to.
        network_0.ethg$o[0] --> DatarateChannel { datarate = 100000000bps; delay = 5E-8s; } --> s.ethg$i[0];
        s.ethg$o[0] --> DatarateChannel { datarate = 100000000bps; delay = 5E-8s; } --> network_0.ethg$i[0];
        s.ethg$o[1] --> DatarateChannel { datarate = 5000000bps; delay = 0.010005s; per = 0.001; } --> n_exit___x.ethg$i[0];
        n_exit___x.ethg$o[0] --> DatarateChannel { datarate = 5000000bps; delay = 0.003s; per = 0.001; } --> s.ethg$i[1];
        n_exit___x.ethg$o[1] --> DatarateChannel { datarate = 100000000bps; delay = 5E-8s; } --> Sao_Paulo.ethg$i[0];
        Sao_Paulo.ethg$o[0] --> DatarateChannel { datarate = 100000000bps; delay = 0.000005050000000000001s; } --> n_exit___x.ethg$i[1];
        n_exit___x.ethg$o[2] --> DatarateChannel { datarate = 100000000bps; delay = 5E-8s; } --> core_1.ethg$i[0];
        core_1.ethg$o[0] --> DatarateChannel { datarate = 100000000bps; delay = 0.000005050000000000001s; } --> n_exit___x.ethg$i[2];
}
