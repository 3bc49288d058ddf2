//
// What INET lacks. The code is in Queueing.cc and OnOff.cc.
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
// Independent sources, each of which idles, sends a file on a new connection, and idles again once its last byte has
// arrived.
//
simple OnOffSources like IApp
{
    parameters:
        string connectAddress; // the path of the stack with the OnOffSink
        int count;
        volatile double fileSize @unit(B);
        volatile double idleTime @unit(s);
        double startTime @unit(s);
        double stopTime @unit(s); // no transfer begins from then on
        @class(::flowgauge::OnOffSources);
        @signal[transferTime](type=simtime_t);
        @signal[activeSources](type=long);
        @statistic[transferTime](record=mean; unit=s);
        @statistic[activeSources](record=vector; autoWarmupFilter=false);
    gates:
        input socketIn;
        output socketOut;
}

//
// Receives the files of one OnOffSources.
//
simple OnOffSink like IApp
{
    parameters:
        string sourceAddress; // the path of the stack with the OnOffSources
        @class(::flowgauge::OnOffSink);
        @signal[wireBytes](type=long);
    gates:
        input socketIn;
        output socketOut;
}
