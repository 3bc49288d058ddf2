//
// What INET lacks. The code is in Queueing.cc and Transfers.cc.
//

import inet.applications.contract.IApp;
import inet.queueing.base.PacketFlowBase;
import inet.queueing.scheduler.PriorityScheduler;

//
// Shares bytes on the wire in proportion to the weights, by start-time fair queueing. INET's WrrScheduler counts frames.
//
simple FairScheduler extends PriorityScheduler
{
    parameters:
        string weights; // one for each input, with spaces between
        @class(::flowgauge::FairScheduler);
}

//
// Holds what passes to a rate on the wire, with a bucket of one full frame.
//
simple Shaper extends PacketFlowBase
{
    parameters:
        double rate @unit(bps);
        @class(::flowgauge::Shaper);
}

//
// The base of the applications that send each transfer on a new connection.
//
simple TransferSender
{
    parameters:
        string connectAddress; // the path of the stack with the TransferSink
        @signal[activeSources](type=long);
        @signal[unfinishedAge](type=simtime_t);
        @statistic[activeSources](record=vector; autoWarmupFilter=false);
    gates:
        input socketIn;
        output socketOut;
}

//
// Independent sources, each of which idles, sends a file, and idles again once its last byte has arrived.
//
simple OnOffSources extends TransferSender like IApp
{
    parameters:
        int count;
        volatile double fileSize @unit(B);
        volatile double idleTime @unit(s);
        double startTime @unit(s);
        double stopTime @unit(s); // no transfer begins from then on
        @class(::flowgauge::OnOffSources);
        @signal[transferTime](type=simtime_t);
        @statistic[transferTime](record=mean,vector; unit=s);
        @statistic[unfinishedAge](record=vector; unit=s);
}

//
// Plays one flow's lines of transfers.txt, and records the number of each, counted from 0, when it ends.
//
simple ListedTransfers extends TransferSender like IApp
{
    parameters:
        int flow;
        @class(::flowgauge::ListedTransfers);
        @signal[transferEnded](type=long);
        @statistic[transferEnded](record=vector; autoWarmupFilter=false);
}

//
// Receives the files of one TransferSender.
//
simple TransferSink like IApp
{
    parameters:
        string sourceAddress; // the path of the stack with the TransferSender
        @class(::flowgauge::TransferSink);
        @signal[wireBytes](type=long);
    gates:
        input socketIn;
        output socketOut;
}
