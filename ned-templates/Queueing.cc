// The modules FairScheduler and Shaper of Compiled.ned.

#include <algorithm>
#include <vector>

#include "inet/queueing/base/PacketFlowBase.h"
#include "inet/queueing/scheduler/PriorityScheduler.h"

namespace flowgauge {

using namespace inet;

namespace {

#if INET_VERSION < 0x0406
using Gate = cGate;
#else
using Gate = const cGate;
#endif

const double FULL_FRAME_BITS = 1538 * 8;

// A frame in a queue still lacks its preamble and the gap after it, and at its first port its padding.
double wireBits(const Packet *frame) {
    return (std::max<int64_t>(frame->getByteLength(), 64) + 20) * 8.0;
}

} // namespace

// Start-time fair queueing (Goyal, Vin and Cheng 1996).
class FairScheduler : public queueing::PriorityScheduler {
    std::vector<double> weights;
    std::vector<double> tags;
    double servedTag = 0;

    double startTag(int input) const { return std::max(tags[input], servedTag); }

  protected:
    void initialize(int stage) override {
        PriorityScheduler::initialize(stage);
        if (stage == INITSTAGE_LOCAL) {
            weights = cStringTokenizer(par("weights")).asDoubleVector();
            if (weights.size() != providers.size()) {
                throw cRuntimeError("Give one weight for each of the %d inputs", (int)providers.size());
            }
            tags.resize(weights.size());
        }
    }

    int schedulePacket() override {
        int chosen = -1;
        for (int input = 0; input < (int)providers.size(); input++) {
            if (providers[input]->canPullSomePacket(inputGates[input]->getPathStartGate())
                    && (chosen < 0 || startTag(input) < startTag(chosen))) {
                chosen = input;
            }
        }
        return chosen;
    }

  public:
    Packet *pullPacket(Gate *gate) override {
        int chosen = schedulePacket();
        Packet *frame = PriorityScheduler::pullPacket(gate);
        servedTag = startTag(chosen);
        tags[chosen] = servedTag + wireBits(frame) / weights[chosen];
        return frame;
    }
};

Define_Module(FairScheduler);

class Shaper : public queueing::PacketFlowBase {
    double rateBps = 0;
    simtime_t eligibleAt;
    cMessage *eligible = nullptr;

  protected:
    void initialize(int stage) override {
        PacketFlowBase::initialize(stage);
        if (stage == INITSTAGE_LOCAL) {
            rateBps = par("rate");
            eligibleAt = -FULL_FRAME_BITS / rateBps;
            eligible = new cMessage("eligible");
        }
    }

    void handleMessage(cMessage *) override {
        if (canPullSomePacket(outputGate)) {
            handleCanPullPacketChanged(inputGate);
        }
    }

    void processPacket(Packet *frame) override {
        eligibleAt = std::max(eligibleAt, simTime() - FULL_FRAME_BITS / rateBps) + wireBits(frame) / rateBps;
        if (eligibleAt > simTime()) {
            rescheduleAt(eligibleAt, eligible);
        }
    }

  public:
    ~Shaper() override { cancelAndDelete(eligible); }

    bool canPullSomePacket(Gate *gate) const override {
        return simTime() >= eligibleAt && PacketFlowBase::canPullSomePacket(gate);
    }

    Packet *canPullPacket(Gate *gate) const override {
        return simTime() >= eligibleAt ? PacketFlowBase::canPullPacket(gate) : nullptr;
    }
};

Define_Module(Shaper);

} // namespace flowgauge
