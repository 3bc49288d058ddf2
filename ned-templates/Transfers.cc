// The modules OnOffSources, ListedTransfers and TransferSink of Compiled.ned. Connections end without FINs, as in
// Flowgauge's other engines.

#include <algorithm>
#include <cmath>
#include <deque>
#include <fstream>
#include <map>
#include <utility>

#include "inet/common/socket/SocketTag_m.h"
#include "inet/networklayer/common/L3AddressResolver.h"
#include "inet/transportlayer/contract/tcp/TcpSocket.h"
#include "inet/transportlayer/tcp/TcpConnection.h"
#include "inet/transportlayer/tcp/TcpSendQueue.h"

namespace flowgauge {

using namespace inet;

namespace {

const int SINK_PORT = 1000;
const int FIRST_PORT = 1024;
const int LAST_PORT = 65535;

// INET's send queue holds less than 2^31 bytes.
const int64_t MOST_CONNECTION_BYTES = 2000000000;

int socketIdOf(cMessage *message) {
    return check_and_cast<ITaggedObject *>(message)->getTags().getTag<SocketInd>()->getSocketId();
}

bool isFailure(const cMessage *message) {
    int kind = message->getKind();
    return kind == TCP_I_CONNECTION_REFUSED || kind == TCP_I_CONNECTION_RESET || kind == TCP_I_TIMED_OUT;
}

tcp::TcpStateVariables *stateOf(tcp::TcpConnection *connection) {
#if INET_VERSION < 0x0406
    return connection->getState();
#else
    return connection->getStateForUpdate();
#endif
}

} // namespace

class TransferSender;

class TransferSink : public cSimpleModule {
    TransferSender *sources = nullptr;
    TcpSocket listener;
    std::map<int, TcpSocket> socketByPort;
    std::map<int, int> portBySocketId;

  protected:
    int numInitStages() const override { return NUM_INIT_STAGES; }
    void initialize(int stage) override;
    void handleMessage(cMessage *message) override;

  public:
    void forget(int port) {
        Enter_Method_Silent();
        auto found = socketByPort.find(port);
        if (found != socketByPort.end()) {
            portBySocketId.erase(found->second.getSocketId());
            found->second.destroy();
            socketByPort.erase(found);
        }
    }
};

Define_Module(TransferSink);

// Sends each transfer on a connection of its own. A subclass says when they begin.
class TransferSender : public cSimpleModule, public cListener {
    // The kinds of its own timers. One that closes a connection is named by the connection's port.
    enum Timer { BEGIN, CLOSE };

    struct Transfer {
        TcpSocket socket;
        simtime_t begunAt;
        intval_t number = 0;
        int64_t sizeBytes = 0;
        int64_t arrivedBytes = 0;
        int64_t countedBytes = 0;
        bool closing = false;
    };

    TransferSink *sink = nullptr;
    L3Address address;
    int64_t mss = 0;
    int lastPort = LAST_PORT;
    intval_t active = 0;
    std::map<int, Transfer> transferByPort;
    std::map<int, int> portBySocketId;
    const simsignal_t activeSignal = registerSignal("activeSources");

    // INET has fewer than 4,000 ephemeral ports.
    int freePort() {
        if ((int)transferByPort.size() > LAST_PORT - FIRST_PORT) {
            throw cRuntimeError("More transfers are under way than a host has ports; split the flow in two");
        }
        do {
            lastPort = lastPort == LAST_PORT ? FIRST_PORT : lastPort + 1;
        } while (transferByPort.count(lastPort));
        return lastPort;
    }

    void open(simtime_t begunAt, intval_t number, int64_t sizeBytes) {
        int port = freePort();
        Transfer& transfer = transferByPort[port];
        transfer.begunAt = begunAt;
        transfer.number = number;
        transfer.sizeBytes = sizeBytes;
        portBySocketId[transfer.socket.getSocketId()] = port;
        transfer.socket.setOutputGate(gate("socketOut"));
        transfer.socket.bind(port);
        transfer.socket.connect(address, SINK_PORT);
        transfer.socket.send(new Packet("file", makeShared<ByteCountChunk>(B(std::min(sizeBytes, MOST_CONNECTION_BYTES)))));
    }

    // A connection that TCP gave up, or that has carried all it can, is followed by another, for the rest of its file.
    void close(int port) {
        auto found = transferByPort.find(port);
        if (found == transferByPort.end()) {
            return;
        }
        Transfer& transfer = found->second;
        sink->forget(port);
        portBySocketId.erase(transfer.socket.getSocketId());
        transfer.socket.destroy();
        if (transfer.arrivedBytes < transfer.sizeBytes) {
            open(transfer.begunAt, transfer.number, transfer.sizeBytes - transfer.arrivedBytes);
        }
        transferByPort.erase(found);
    }

  protected:
    virtual void start() = 0;
    virtual void due() = 0;
    virtual void ended(intval_t number, simtime_t seconds) = 0;

    // Has due() called at a time.
    void wakeAt(simtime_t time) { scheduleAt(time, new cMessage("begin", BEGIN)); }

    void begin(intval_t number, int64_t sizeBytes) {
        emit(activeSignal, ++active);
        open(simTime(), number, sizeBytes);
    }

    void finish() override {
        for (const auto& [port, transfer] : transferByPort) {
            if (transfer.arrivedBytes < transfer.sizeBytes) {
                emit(registerSignal("unfinishedAge"), simTime() - transfer.begunAt);
            }
        }
    }

    int numInitStages() const override { return NUM_INIT_STAGES; }

    void initialize(int stage) override {
        if (stage == INITSTAGE_APPLICATION_LAYER) {
            sink = check_and_cast<TransferSink *>(getModuleByPath(par("connectAddress"))->getSubmodule("app", 0));
            address = L3AddressResolver().resolve(par("connectAddress"));
            mss = getModuleByPath("^.tcp")->par("mss").intValue();
            getParentModule()->subscribe("cwnd", this);
            start();
        }
    }

    void handleMessage(cMessage *message) override {
        if (!message->isSelfMessage()) {
            auto found = portBySocketId.find(socketIdOf(message));
            if (found != portBySocketId.end() && isFailure(message)) {
                close(found->second);
            }
        } else if (message->getKind() == CLOSE) {
            close(std::stoi(message->getName()));
        } else {
            due();
        }
        delete message;
    }

    // TCP reports cwnd on every ACK, just before it sends. Nagle's rule keeps it from filling fractions of
    // cwnd with short segments, but must not hold back the short segment that ends a file.
    void receiveSignal(cComponent *source, simsignal_t, uintval_t windowBytes, cObject *) override {
        Enter_Method_Silent();
        auto connection = check_and_cast<tcp::TcpConnection *>(source);
        tcp::TcpStateVariables *state = stateOf(connection);
        uint32_t unacknowledgedBytes = connection->getSendQueue()->getBytesAvailable(state->snd_una);
        state->nagle_enabled = unacknowledgedBytes > std::min<uintval_t>(windowBytes, state->snd_wnd);
        auto found = transferByPort.find(connection->getLocalPort());
        if (unacknowledgedBytes == 0 && found != transferByPort.end() && !found->second.closing) {
            found->second.closing = true;
            scheduleAt(simTime(), new cMessage(std::to_string(found->first).c_str(), CLOSE));
        }
    }

    using cListener::finish;

  public:
    // Returns what the new bytes took on the wire.
    intval_t arrived(int port, int64_t bytes) {
        Enter_Method_Silent();
        auto found = transferByPort.find(port);
        if (found == transferByPort.end()) {
            return 0;
        }
        Transfer& transfer = found->second;
        transfer.arrivedBytes += bytes;
        int64_t wireBytes = transfer.arrivedBytes / mss * (mss + 78);
        if (transfer.arrivedBytes == transfer.sizeBytes) {
            int64_t rest = transfer.sizeBytes % mss;
            wireBytes += rest == 0 ? 0 : std::max<int64_t>(84, rest + 78);
            emit(activeSignal, --active);
            ended(transfer.number, simTime() - transfer.begunAt);
        }
        return wireBytes - std::exchange(transfer.countedBytes, wireBytes);
    }
};

class OnOffSources : public TransferSender {
    const simsignal_t transferTimeSignal = registerSignal("transferTime");

    void idle(simtime_t from) {
        double until = from.dbl() + par("idleTime").doubleValue();
        if (until < par("stopTime").doubleValue()) {
            wakeAt(std::max(from, SimTime(until)));
        }
    }

    void start() override {
        for (intval_t source = 0; source < par("count").intValue(); source++) {
            idle(par("startTime").doubleValue());
        }
    }

    void due() override { begin(0, std::llround(std::clamp(par("fileSize").doubleValue(), 1.0, 1e15))); }

    void ended(intval_t, simtime_t seconds) override {
        emit(transferTimeSignal, seconds);
        idle(simTime());
    }
};

Define_Module(OnOffSources);

class ListedTransfers : public TransferSender {
    struct Line {
        intval_t number;
        double startSeconds;
        int64_t sizeBytes;
    };

    // The first module to start reads the file for all of them.
    static inline std::map<intval_t, std::deque<Line>> linesByFlow;
    std::deque<Line> lines;
    const simsignal_t endedSignal = registerSignal("transferEnded");

    void read() {
        std::ifstream file("transfers.txt");
        intval_t flow, route;
        for (Line line{}; file >> flow >> route >> line.startSeconds >> line.sizeBytes; line.number++) {
            linesByFlow[flow].push_back(line);
        }
        if (!file.eof()) {
            throw cRuntimeError("Cannot read transfers.txt");
        }
    }

    void waitForNext() {
        if (!lines.empty()) {
            wakeAt(lines.front().startSeconds);
        }
    }

    void start() override {
        if (linesByFlow.empty()) {
            read();
        }
        lines = linesByFlow[par("flow").intValue()];
        waitForNext();
    }

    void due() override {
        begin(lines.front().number, lines.front().sizeBytes);
        lines.pop_front();
        waitForNext();
    }

    void ended(intval_t number, simtime_t) override { emit(endedSignal, number); }
};

Define_Module(ListedTransfers);

void TransferSink::initialize(int stage) {
    if (stage == INITSTAGE_APPLICATION_LAYER) {
        sources = check_and_cast<TransferSender *>(getModuleByPath(par("sourceAddress"))->getSubmodule("app", 0));
        listener.setOutputGate(gate("socketOut"));
        listener.bind(SINK_PORT);
        listener.listen();
    }
}

void TransferSink::handleMessage(cMessage *message) {
    static const simsignal_t wireBytesSignal = registerSignal("wireBytes");
    if (message->getKind() == TCP_I_AVAILABLE) {
        auto offer = check_and_cast<TcpAvailableInfo *>(message->getControlInfo());
        forget(offer->getRemotePort());
        socketByPort.try_emplace(offer->getRemotePort(), offer).first->second.setOutputGate(gate("socketOut"));
        portBySocketId[offer->getNewSocketId()] = offer->getRemotePort();
        listener.accept(offer->getNewSocketId());
    } else if (message->getKind() == TCP_I_DATA) {
        auto found = portBySocketId.find(socketIdOf(message));
        if (found != portBySocketId.end()) {
            emit(wireBytesSignal, sources->arrived(found->second, check_and_cast<Packet *>(message)->getByteLength()));
        }
    }
    delete message;
}

} // namespace flowgauge
