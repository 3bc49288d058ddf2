//
// Hosts, switches and ports, put together from INET's own modules. Nothing here needs compiling.
//

import inet.linklayer.contract.IEthernetInterface;
// INET 4.6 moved these two into subpackages.
import inet.linklayer.ethernet**.EthernetInterface;
import inet.linklayer.ethernet**.LayeredEthernetInterface;
import inet.networklayer.common.NetworkInterface;
import inet.node.contract.IEthernetNetworkNode;
import inet.node.ethernet.EthernetSwitch;
import inet.node.inet.StandardHost;
import inet.physicallayer.wired.ethernet.EthernetPhyHeaderChecker;
import inet.physicallayer.wired.ethernet.EthernetPhyHeaderInserter;
import inet.protocolelement.trafficconditioner.ITrafficConditionerLayer;
import inet.queueing.classifier.ContentBasedClassifier;
import inet.queueing.common.PacketCloner;
import inet.queueing.common.PacketDelayer;
import inet.queueing.common.PacketMultiplexer;
import inet.queueing.common.PacketPushToSend;
import inet.queueing.contract.IPacketFilter;
import inet.queueing.contract.IPacketQueue;
import inet.queueing.contract.ITrafficConditioner;
import inet.queueing.filter.ContentBasedFilter;
import inet.queueing.filter.RedDropper;
import inet.queueing.queue.CompoundPacketQueueBase;
import inet.queueing.queue.DropTailQueue;
import inet.queueing.queue.PacketQueue;
import inet.queueing.server.TokenBasedServer;
import inet.queueing.sink.PassivePacketSink;
import inet.queueing.tokengenerator.SignalBasedTokenGenerator;

//
// Forwards by a fixed table, so that loops do no harm. Each end of each flow has a MAC address, and so a route, of its
// own.
//
module Switch extends EthernetSwitch
{
    parameters:
        bridging.typename = default("MacRelayUnit");
        llc.typename = "";
        ieee8021q.typename = "";
        ieee8021r.typename = "";
        macTable.agingTime = 4000000s;
}

//
// A scenario's host. INET sets TCP's options for a whole StandardHost, so each end of a flow is one of those. They
// reach the host's ports through a switch, at no cost in time.
//
module Host
{
    parameters:
        int numStacks = default(0);
        @display("i=device/pc");
    gates:
        inout ethg[];
    submodules:
        stack[numStacks]: <default("Stack")> like IEthernetNetworkNode;
        ports: Switch {
            eth[*].typename = default("Backplane");
        }
    connections:
        for i=0..sizeof(ethg)-1 {
            ports.ethg++ <--> ethg[i];
        }
        for i=0..numStacks-1 {
            ports.ethg++ <--> stack[i].ethg++;
        }
}

//
// One end of one flow.
//
module Stack extends StandardHost like IEthernetNetworkNode
{
    parameters:
        numApps = 1;
        numLoInterfaces = 0;
        eth[0].typename = "Backplane";
        ipv4.arp.typename = "GlobalArp";
        ipv4.igmp.enabled = false;
        // Without Nagle's rule INET fills every fraction of cwnd with a short segment.
        tcp.nagleEnabled = default(true);
        tcp.limitedTransmitEnabled = true;
        @statistic[traceWindow](source=cwnd; record=vector; autoWarmupFilter=false; checkSignals=false);
        @statistic[traceRoundTrip](source=rtt; record=vector; autoWarmupFilter=false; checkSignals=false);
}

//
// An interface that passes frames on at once. It counts those that it sends, and the age of those it receives.
//
module Backplane extends NetworkInterface like IEthernetInterface
{
    parameters:
        string interfaceTableModule;
        string protocol = "ethernetmac";
        string address @mutable = default("auto");
        double bitrate @unit(bps) = 0bps;
        int mtu @unit(B) = 1500B;
        bool broadcast = true;
        bool multicast = true;
    gates:
        input upperLayerIn;
        output upperLayerOut;
        input cutthroughIn @loose;
        output cutthroughOut @loose;
        inout phys;
    submodules:
        stop: <default("")> like IPacketFilter;
        sender: EthernetPhyHeaderInserter {
            @statistic[frames](source=packetPushedIn; record=count);
            @statistic[traceFrames](source=packetBytes(packetPushedIn); record=vector; autoWarmupFilter=false);
        }
        exit: PacketPushToSend;
        receiver: EthernetPhyHeaderChecker {
            @statistic[age](source=messageAge(packetPushedIn); record=count,mean; unit=s);
            // On this scale a histogram of bounded size has the same relative precision at any delay.
            @statistic[logAge](source=floor(1000 * log(messageAge(packetPushedIn)) + 0.5); record=histogram; numBins=500);
        }
        marks: <default("")> like ITrafficConditioner;
    connections:
        upperLayerIn --> stop.in;
        stop.out --> sender.in;
        sender.out --> exit.in;
        exit.out --> phys$o;
        phys$i --> receiver.in;
        receiver.out --> marks.in;
        marks.out --> upperLayerOut;
}

//
// Counts the frames that carry an ECN mark.
//
module MarkCounter like ITrafficConditioner
{
    gates:
        input in;
        output out;
    submodules:
        classifier: ContentBasedClassifier {
            packetFilters = [expr((ipv4.typeOfService & 3) == 3)];
            defaultGateIndex = 1;
        }
        counter: ContentBasedFilter {
            @statistic[marked](source=packetPushedIn; record=count);
        }
        join: PacketMultiplexer;
    connections:
        in --> classifier.in;
        classifier.out++ --> counter.in;
        counter.out --> join.in++;
        classifier.out++ --> join.in++;
        join.out --> out;
}

//
// Step marking: RED with one threshold and no averaging. Frames that are not ECN-capable go round it, or it would drop
// them.
//
module StepMarker
{
    parameters:
        int threshold;
        string queue; // the name of the queue that it feeds
    gates:
        input in;
        output out;
    submodules:
        classifier: ContentBasedClassifier {
            packetFilters = [expr((ipv4.typeOfService & 3) != 0)];
            defaultGateIndex = 1;
        }
        red: RedDropper {
            collectionModule = "^.^." + parent.queue;
            useEcn = true;
            wq = 1;
            minth = parent.threshold - 0.5;
            maxth = parent.threshold;
            packetCapacity = 2147483647;
        }
        join: PacketMultiplexer;
    connections:
        in --> classifier.in;
        classifier.out++ --> red.in;
        red.out --> join.in++;
        classifier.out++ --> join.in++;
        join.out --> out;
}

//
// A port at one of the rates of Ethernet, the same in both directions.
//
module StandardPort extends EthernetInterface like IEthernetInterface
{
    parameters:
        double jitter @unit(s) = default(0s);
        ingressTC.typename = this.jitter > 0s ? "Jitter" : "";
        ingressTC.most = this.jitter;
        @statistic[sent](source=packetBytes(transmissionStarted); record=count,sum);
        @statistic[corrupted](source=packetDropReasonIsIncorrectlyReceived(packetDropped); record=count);
}

//
// A port of any rate.
//
module LayeredPort extends LayeredEthernetInterface like IEthernetInterface
{
    parameters:
        double jitter @unit(s) = default(0s);
        trafficConditionerLayer.typename = this.jitter > 0s ? "JitterLayer" : "";
        trafficConditionerLayer.jitter.most = this.jitter;
        *.*Emitter.typename = "";
        @statistic[sent](source=packetBytes(transmissionStarted); record=count,sum);
        @statistic[corrupted](source=packetDropReasonIsIncorrectlyReceived(packetDropped); record=count);
}

//
// Holds a copy of each frame for a uniform time, and lets the oldest frame go whenever a copy is due. INET's Reordering
// would keep the order more exactly, but in 4.5.4 it starts from an uninitialised number.
//
module Jitter like ITrafficConditioner
{
    parameters:
        double most @unit(s);
    gates:
        input in;
        output out;
    submodules:
        cloner: PacketCloner;
        frames: PacketQueue;
        release: TokenBasedServer;
        hold: PacketDelayer {
            delay = uniform(0s, parent.most);
        }
        due: PassivePacketSink;
        permit: SignalBasedTokenGenerator {
            subscriptionModule = "^.due";
            signals = "packetPushed";
            storageModule = "^.release";
        }
    connections:
        in --> cloner.in;
        cloner.out++ --> hold.in;
        hold.out --> due.in;
        cloner.out++ --> frames.in;
        frames.out --> release.in;
        release.out --> out;
}

//
// Jitter for a LayeredPort. In INET 4.5.4's own layer, the ingress and egress conditioners have changed places.
//
module JitterLayer like ITrafficConditionerLayer
{
    gates:
        input upperLayerIn;
        output upperLayerOut;
        input lowerLayerIn;
        output lowerLayerOut;
    submodules:
        jitter: Jitter;
    connections:
        upperLayerIn --> lowerLayerOut;
        lowerLayerIn --> jitter.in;
        jitter.out --> upperLayerOut;
}

//
// A port's only queue. Its trace is of frames coming and going, because a count cannot be recorded during the warm-up.
//
simple Fifo extends DropTailQueue like IPacketQueue
{
    parameters:
        packetCapacity = default(-1);
        @statistic[offered](source=packetPushStarted; record=count);
        @statistic[dropped](source=packetDropped; record=count);
        @statistic[waiting](source=warmup(atomic(constant0(packetPushEnded) + count(packetPushStarted) - count(packetPulled) - count(packetDropped))); record=timeavg; autoWarmupFilter=false);
        @statistic[traceOffered](source=packetBytes(packetPushStarted); record=vector; autoWarmupFilter=false);
        @statistic[traceDropped](source=packetBytes(packetDropped); record=vector; autoWarmupFilter=false);
        @statistic[traceSent](source=packetBytes(packetPulled); record=vector; autoWarmupFilter=false);
}

//
// The base of a port's tree of queues.
//
module QueueTree extends CompoundPacketQueueBase
{
    parameters:
        @statistic[offered](source=warmup(localSignal(packetPushStarted)); record=count; autoWarmupFilter=false);
        @statistic[dropped](source=packetDropped; record=count);
        @statistic[waiting](source=warmup(atomic(constant0(localSignal(packetPushEnded)) + count(localSignal(packetPushStarted)) - count(localSignal(packetPulled)) - count(packetDropped))); record=timeavg; autoWarmupFilter=false);
        @statistic[traceOffered](source=packetBytes(localSignal(packetPushStarted)); record=vector; autoWarmupFilter=false);
        @statistic[traceDropped](source=packetBytes(packetDropped); record=vector; autoWarmupFilter=false);
        @statistic[traceSent](source=packetBytes(localSignal(packetPulled)); record=vector; autoWarmupFilter=false);
}
