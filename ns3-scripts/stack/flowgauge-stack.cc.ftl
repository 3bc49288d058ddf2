// A Flowgauge scenario as an ordinary ns-3 program. Copy it into scratch/, and then:
//
//   ./ns3 run "flowgauge-stack --pcap=capture --flowmon=flows.xml"
//
// Switches are IP routers on point-to-point links. Each flow has a /30 of its own, so that static routes can pin its
// path: its sender is host 1 there, and its receiver host 2.

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/flow-monitor-module.h"
#include "ns3/internet-module.h"
#include "ns3/network-module.h"
#include "ns3/point-to-point-module.h"
#include "ns3/traffic-control-module.h"

#include <chrono>
#include <cmath>
#include <deque>
#include <fstream>

using namespace ns3;

// Times are in seconds. Rates count bits on an Ethernet wire. --scenario reads the same words from a file.
const char* const SCENARIO = R"(
${scenario})";

// With PPP's 2 bytes, a gap of this many gives a packet Ethernet's 38 bytes of framing.
constexpr uint32_t GAP_BYTES = 36;
constexpr uint32_t FIRST_FLOW_ADDRESS = 0xac100000; // 172.16.0.0
constexpr uint16_t SINK_PORT = 5001;

double g_warmup = ${warmup};
double g_duration = ${duration};

bool Measuring()
{
    return Simulator::Now() >= Seconds(g_warmup);
}

// Takes the next word of the scenario if it is this one.
bool Take(std::istream& in, const std::string& word)
{
    auto before = in.tellg();
    std::string next;
    if (in >> next && next == word)
    {
        return true;
    }
    in.clear();
    in.seekg(before);
    return false;
}

// Reads a value, after its key if it has one.
template <typename T>
T Read(std::istream& in, const std::string& key = "")
{
    T value{};
    NS_ABORT_MSG_UNLESS((key.empty() || Take(in, key)) && in >> value, "the scenario lacks a value: " << key);
    return value;
}

// One direction of a link.
struct Port
{
    Ptr<NetDevice> device;
    Ptr<NetDevice> peer;
    double rate = 0;
    double sentBits = 0;
    double offered = 0;
    double dropped = 0;
    double waiting = 0;
    double waitingIntegral = 0;
    double lastChange = 0;

    void Sending(Ptr<const Packet> packet) { sentBits += Measuring() ? 8.0 * (packet->GetSize() + GAP_BYTES) : 0; }

    void Accepted(Ptr<const QueueDiscItem>) { offered += Measuring(); }

    void Refused(Ptr<const QueueDiscItem>, const char*) { offered += Measuring(); }

    void Dropped(Ptr<const QueueDiscItem>) { dropped += Measuring(); }

    void Corrupted(Ptr<const Packet>) { dropped += Measuring(); }

    void QueueChanged(uint32_t before, uint32_t after)
    {
        double now = std::max(Simulator::Now().GetSeconds(), g_warmup);
        waitingIntegral += waiting * (now - lastChange);
        lastChange = now;
        waiting += double(after) - before;
    }
};

// A packet under way: its IP identification, and when it, or the data that it acknowledges, was sent.
struct InFlight
{
    uint16_t id;
    double sent;
    bool isData;
};

struct Flow
{
    bool tcp = false;
    bool ecn = false;
    uint32_t trafficClass = 0;
    uint32_t payloadBytes = 0;
    uint32_t frameBytes = 0;
    Ptr<PacketSink> sink;
    // What the sink had after the warm-up, and halfway through the measured time.
    double received[2] = {};
    std::deque<InFlight> data;
    std::deque<InFlight> acks;
    double lastDataSent = NAN;
    double lost = 0;
    double marked = 0;
    double delivered = 0;
    double delaySum = 0;
    double acked = 0;
    double rttSum = 0;

    double Received() const { return sink ? sink->GetTotalRx() : 0; }
};

std::map<uint32_t, Port> g_ports;
std::deque<Flow> g_flows;

Flow* FlowOf(const Ipv4Header& header)
{
    uint32_t index = (header.GetDestination().Get() - FIRST_FLOW_ADDRESS) / 4;
    return index < g_flows.size() ? &g_flows[index] : nullptr;
}

bool IsToReceiver(const Ipv4Header& header)
{
    return header.GetDestination().Get() % 4 == 2;
}

void Sent(const Ipv4Header& header, Ptr<const Packet> packet, uint32_t)
{
    Flow* flow = FlowOf(header);
    if (flow && IsToReceiver(header))
    {
        TcpHeader tcp;
        bool isData = !flow->tcp || packet->PeekHeader(tcp) < packet->GetSize();
        flow->data.push_back({header.GetIdentification(), Simulator::Now().GetSeconds(), isData});
    }
    else if (flow)
    {
        flow->acks.push_back({header.GetIdentification(), flow->lastDataSent, false});
    }
}

// A flow's packets keep their order, so those that this one has overtaken were lost.
void Delivered(const Ipv4Header& header, Ptr<const Packet>, uint32_t)
{
    Flow* flow = FlowOf(header);
    if (!flow)
    {
        return;
    }
    std::deque<InFlight>& path = IsToReceiver(header) ? flow->data : flow->acks;
    for (; path.at(0).id != header.GetIdentification(); path.pop_front())
    {
        flow->lost += path.front().isData && Measuring();
    }
    InFlight packet = path.front();
    path.pop_front();
    double elapsed = Simulator::Now().GetSeconds() - packet.sent;
    flow->lastDataSent = packet.isData ? packet.sent : flow->lastDataSent;
    if (Measuring() && packet.isData)
    {
        flow->delivered++;
        flow->delaySum += elapsed;
        flow->marked += header.GetEcn() == Ipv4Header::ECN_CE;
    }
    else if (Measuring() && !IsToReceiver(header) && !std::isnan(elapsed))
    {
        flow->acked++;
        flow->rttSum += elapsed;
    }
}

// Sends a packet to the band that holds its flow's class. Class -1 stands for all others.
class ClassFilter : public Ipv4PacketFilter
{
  public:
    std::map<int64_t, int32_t> bands;

  private:
    int32_t DoClassify(Ptr<QueueDiscItem> item) const override
    {
        Flow* flow = FlowOf(StaticCast<Ipv4QueueDiscItem>(item)->GetHeader());
        auto band = flow ? bands.find(flow->trafficClass) : bands.end();
        band = band == bands.end() ? bands.find(-1) : band;
        return band == bands.end() ? 0 : band->second;
    }
};

// Shares bytes among its bands by weight, which no queue disc of ns-3 does. This is start-time fair queueing.
class WfqQueueDisc : public PrioQueueDisc
{
  public:
    void AddWeight(double weight) { m_bands.push_back({weight, 0}); }

  private:
    Ptr<QueueDiscItem> DoDequeue() override
    {
        int chosen = -1;
        for (size_t i = 0; i < m_bands.size(); i++)
        {
            if (GetQueueDiscClass(i)->GetQueueDisc()->GetNPackets() > 0)
            {
                m_bands[i].tag = std::max(m_bands[i].tag, m_servedTag);
                chosen = chosen < 0 || m_bands[i].tag < m_bands[chosen].tag ? i : chosen;
            }
        }
        if (chosen < 0)
        {
            return nullptr;
        }
        Ptr<QueueDiscItem> item = GetQueueDiscClass(chosen)->GetQueueDisc()->Dequeue();
        m_servedTag = m_bands[chosen].tag;
        m_bands[chosen].tag += (item->GetSize() + 2 + GAP_BYTES) / m_bands[chosen].weight;
        return item;
    }

    struct Band
    {
        double weight;
        double tag;
    };

    std::vector<Band> m_bands;
    double m_servedTag = 0;
};

// Reads a queue disc with its children, and adds the classes that it takes to a list.
Ptr<QueueDisc> ReadQueueDisc(std::istream& in, std::vector<int64_t>& classes)
{
    if (Take(in, "class"))
    {
        classes.push_back(Read<int64_t>(in));
        Ptr<QueueDisc> disc = Read<ObjectFactory>(in).Create<QueueDisc>();
        if (auto fqCoDel = DynamicCast<FqCoDelQueueDisc>(disc))
        {
            fqCoDel->SetQuantum(1500);
        }
        return disc;
    }
    Ptr<WfqQueueDisc> wfq = Take(in, "wfq") ? CreateObject<WfqQueueDisc>() : nullptr;
    Ptr<QueueDisc> disc = wfq ? Ptr<QueueDisc>(wfq) : Ptr<QueueDisc>(CreateObject<PrioQueueDisc>());
    auto filter = CreateObject<ClassFilter>();
    disc->AddPacketFilter(filter);
    for (int band = 0, bands = Read<int>(in, wfq ? "" : "priority"); band < bands; band++)
    {
        if (wfq)
        {
            wfq->AddWeight(Read<double>(in, "weight"));
        }
        size_t first = classes.size();
        auto child = CreateObject<QueueDiscClass>();
        child->SetQueueDisc(ReadQueueDisc(in, classes));
        disc->AddQueueDiscClass(child);
        for (size_t i = first; i < classes.size(); i++)
        {
            filter->bands[classes[i]] = band;
        }
    }
    return disc;
}

void ReadPort(std::istream& in, const NetDeviceContainer& link)
{
    Port& port = g_ports[Read<uint32_t>(in)];
    bool forward = Read<uint32_t>(in, "from") == link.Get(0)->GetNode()->GetId();
    port.device = link.Get(forward ? 0 : 1);
    port.peer = link.Get(forward ? 1 : 0);
    port.rate = Read<double>(in, "rate");
    DataRate rate(std::llround(port.rate));
    port.device->SetAttribute("DataRate", DataRateValue(rate));
    port.device->SetAttribute("InterframeGap", TimeValue(rate.CalculateBytesTxTime(GAP_BYTES)));
    if (double loss = Read<double>(in, "loss"); loss > 0)
    {
        auto errors = CreateObject<RateErrorModel>();
        errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
        errors->SetRate(loss);
        port.peer->SetAttribute("ReceiveErrorModel", PointerValue(errors));
    }
    std::vector<int64_t> classes;
    Ptr<QueueDisc> disc = ReadQueueDisc(in, classes);
    port.device->GetNode()->GetObject<TrafficControlLayer>()->SetRootQueueDiscOnDevice(port.device, disc);

    port.device->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Port::Sending, &port));
    port.peer->TraceConnectWithoutContext("PhyRxDrop", MakeCallback(&Port::Corrupted, &port));
    disc->TraceConnectWithoutContext("Enqueue", MakeCallback(&Port::Accepted, &port));
    disc->TraceConnectWithoutContext("DropBeforeEnqueue", MakeCallback(&Port::Refused, &port));
    disc->TraceConnectWithoutContext("Drop", MakeCallback(&Port::Dropped, &port));
    disc->TraceConnectWithoutContext("PacketsInQueue", MakeCallback(&Port::QueueChanged, &port));
    StaticCast<PointToPointNetDevice>(port.device)
        ->GetQueue()
        ->TraceConnectWithoutContext("PacketsInQueue", MakeCallback(&Port::QueueChanged, &port));
}

// Reads a list of ports, and routes an address along them. Returns the first device and the last.
NetDeviceContainer ReadRoute(std::istream& in, const std::string& key, Ipv4Address to)
{
    std::vector<Port*> path(Read<size_t>(in, key));
    for (Port*& port : path)
    {
        port = &g_ports.at(Read<uint32_t>(in));
        Ptr<Ipv4> ip = port->device->GetNode()->GetObject<Ipv4>();
        Ipv4StaticRoutingHelper().GetStaticRouting(ip)->AddHostRouteTo(to, ip->GetInterfaceForDevice(port->device));
    }
    return NetDeviceContainer(path.at(0)->device, path.back()->peer);
}

void ReadFlow(std::istream& in)
{
    uint32_t index = g_flows.size();
    Flow& flow = g_flows.emplace_back();
    Ipv4Address addresses[] = {Ipv4Address(FIRST_FLOW_ADDRESS + 4 * index + 1),
                               Ipv4Address(FIRST_FLOW_ADDRESS + 4 * index + 2)};
    flow.tcp = Read<std::string>(in) == "tcp";
    flow.ecn = Take(in, "ecn");
    double start = Read<double>(in, "start");
    double stop = Take(in, "stop") ? Read<double>(in) : INFINITY;
    flow.trafficClass = Read<uint32_t>(in, "class");
    flow.payloadBytes = Read<uint32_t>(in, "payload");
    flow.frameBytes = Read<uint32_t>(in, "frame");

    NetDeviceContainer ends = ReadRoute(in, "ports", addresses[1]);
    for (int end = 0; end < 2; end++)
    {
        Ptr<Ipv4> ip = ends.Get(end)->GetNode()->GetObject<Ipv4>();
        ip->AddAddress(ip->GetInterfaceForDevice(ends.Get(end)), Ipv4InterfaceAddress(addresses[end], "/30"));
    }
    if (flow.tcp)
    {
        ReadRoute(in, "back", addresses[0]);
    }
    double udpRate = flow.tcp ? 0 : Read<double>(in, "rate") * flow.payloadBytes / flow.frameBytes;
    TypeId congestion = flow.tcp ? Read<TypeId>(in, "congestion") : TypeId();
    std::vector<std::pair<std::string, std::string>> defaults;
    while (Take(in, "set"))
    {
        std::string name = Read<std::string>(in);
        defaults.emplace_back(name, Read<std::string>(in));
    }

    // A socket takes the defaults that hold when its application starts, so no two flows start in the same time step.
    double end = g_warmup + g_duration;
    Simulator::Schedule(Seconds(std::min(start, end)) + TimeStep(index), [=, &flow] {
        for (const auto& [name, value] : defaults)
        {
            Config::SetDefault(name, StringValue(value));
        }
        Config::SetDefault("ns3::TcpBbr::Stream", UintegerValue(index));
        std::string protocol = flow.tcp ? "ns3::TcpSocketFactory" : "ns3::UdpSocketFactory";
        InetSocketAddress to(addresses[1], SINK_PORT);
        NodeContainer hosts(ends.Get(0)->GetNode(), ends.Get(1)->GetNode());
        flow.sink = DynamicCast<PacketSink>(PacketSinkHelper(protocol, to).Install(hosts.Get(1)).Get(0));
        ApplicationContainer source;
        if (flow.tcp)
        {
            hosts.Get(0)->GetObject<TcpL4Protocol>()->SetAttribute("SocketType", TypeIdValue(congestion));
            hosts.Get(1)->GetObject<TcpL4Protocol>()->SetAttribute("SocketType", TypeIdValue(congestion));
            BulkSendHelper bulk(protocol, to);
            bulk.SetAttribute("SendSize", UintegerValue(flow.payloadBytes));
            source = bulk.Install(hosts.Get(0));
        }
        else
        {
            OnOffHelper stream(protocol, to);
            stream.SetConstantRate(DataRate(std::max(1LL, std::llround(udpRate))), flow.payloadBytes);
            source = stream.Install(hosts.Get(0));
        }
        if (stop < end)
        {
            source.Stop(Seconds(stop - start));
        }
    });
}

// Throughput counts new data as bits on the wire. Flows and ports are numbered as in the scenario.
void Report(std::ostream& out, uint32_t ports, double wallSeconds)
{
    out.precision(9);
    out << "flowgauge-result 1\n";
    for (size_t i = 0; i < g_flows.size(); i++)
    {
        const Flow& flow = g_flows[i];
        double scale = 8.0 * flow.frameBytes / flow.payloadBytes / g_duration;
        out << "flow " << i << " throughput_bps " << (flow.Received() - flow.received[0]) * scale << " first_half_bps "
            << 2 * (flow.received[1] - flow.received[0]) * scale << " rtt_s " << flow.rttSum / flow.acked << " delay_s "
            << flow.delaySum / flow.delivered << " loss " << flow.lost / (flow.lost + flow.delivered) << " marking "
            << (flow.ecn ? flow.marked / flow.delivered : NAN) << '\n';
    }
    for (uint32_t i = 0; i < ports; i++)
    {
        Port& port = g_ports[i];
        port.QueueChanged(0, 0);
        out << "port " << i << " utilisation " << std::min(1.0, port.sentBits / std::max(1.0, port.rate) / g_duration)
            << " queue_frames " << port.waitingIntegral / g_duration << " loss "
            << std::min(1.0, port.dropped / std::max(1.0, port.offered)) << '\n';
    }
    out << "counter events " << Simulator::GetEventCount() << "\nseconds " << wallSeconds << "\nend" << std::endl;
}

int main(int argc, char* argv[])
{
    Time::SetResolution(Time::PS);
    RngSeedManager::SetRun(${seed}ULL);
    Config::SetDefault("ns3::Ipv4L3Protocol::DefaultTtl", UintegerValue(255));
    Config::SetDefault("ns3::TcpL4Protocol::RecoveryType", TypeIdValue(TcpClassicRecovery::GetTypeId()));
    Config::SetDefault("ns3::TcpSocket::ConnCount", UintegerValue(20));
    Config::SetDefault("ns3::TcpSocket::DataRetries", UintegerValue(UINT32_MAX));
    Config::SetDefault("ns3::TcpSocketBase::Timestamp", BooleanValue(false));
    Config::SetDefault("ns3::TcpSocketState::MaxPacingRate", StringValue("100000Gbps"));
    Config::SetDefault("ns3::TcpCubic::HyStart", BooleanValue(false));
    Config::SetDefault("ns3::CoDelQueueDisc::UseEcn", BooleanValue(true));
    Config::SetDefault("ns3::RedQueueDisc::UseEcn", BooleanValue(true));
    Config::SetDefault("ns3::RedQueueDisc::UseHardDrop", BooleanValue(false));
    Config::SetDefault("ns3::RedQueueDisc::Gentle", BooleanValue(false));
    Config::SetDefault("ns3::RedQueueDisc::Wait", BooleanValue(false));
    Config::SetDefault("ns3::RedQueueDisc::MeanPktSize", UintegerValue(1538));

    std::string scenario;
    std::string result;
    std::string progress;
    std::string pcap;
    std::string flowmon;
    CommandLine cmd(__FILE__);
    cmd.AddValue("warmup", "Seconds before measuring begins", g_warmup);
    cmd.AddValue("duration", "Seconds to measure", g_duration);
    cmd.AddValue("scenario", "A file to read in place of the built-in scenario", scenario);
    cmd.AddValue("result", "A file to write in place of standard output", result);
    cmd.AddValue("progress", "A file to keep the simulated time in", progress);
    cmd.AddValue("pcap", "Capture on every device, into files with this prefix", pcap);
    cmd.AddValue("flowmon", "An XML file for FlowMonitor's statistics", flowmon);
    cmd.Parse(argc, argv);
    double end = g_warmup + g_duration;
    NS_ABORT_MSG_IF(end > 1e6, "a clock in picoseconds cannot time this run; shorten it to 1000000 s");

    std::ifstream file(scenario);
    std::istringstream builtIn(SCENARIO);
    NS_ABORT_MSG_IF(!scenario.empty() && !file, scenario << " cannot be read");
    std::stringstream in;
    for (std::string line; std::getline(scenario.empty() ? static_cast<std::istream&>(builtIn) : file, line);)
    {
        in << line.substr(0, line.find('#')) << '\n';
    }

    NodeContainer nodes;
    nodes.Create(Read<uint32_t>(in, "nodes"));
    uint32_t ports = Read<uint32_t>(in, "ports");
    InternetStackHelper internet;
    internet.SetIpv6StackInstall(false);
    internet.SetRoutingHelper(Ipv4StaticRoutingHelper());
    internet.Install(nodes);
    Config::ConnectWithoutContext("/NodeList/*/$ns3::Ipv4L3Protocol/SendOutgoing", MakeCallback(&Sent));
    Config::ConnectWithoutContext("/NodeList/*/$ns3::Ipv4L3Protocol/LocalDeliver", MakeCallback(&Delivered));

    // Packets wait in the queue disc, but for the one that a device must hold.
    PointToPointHelper pointToPoint;
    pointToPoint.SetQueue("ns3::DropTailQueue<Packet>", "MaxSize", StringValue("1p"));
    pointToPoint.SetDeviceAttribute("Mtu", UintegerValue(65535));
    Ipv4AddressHelper addresses("10.0.0.0", "255.255.255.252");
    while (Take(in, "link"))
    {
        Ptr<Node> a = nodes.Get(Read<uint32_t>(in));
        Ptr<Node> b = nodes.Get(Read<uint32_t>(in));
        pointToPoint.SetChannelAttribute("Delay", TimeValue(Seconds(std::min(end, Read<double>(in, "delay")))));
        NetDeviceContainer link = pointToPoint.Install(a, b);
        while (Take(in, "port"))
        {
            ReadPort(in, link);
        }
        addresses.Assign(link);
        addresses.NewNetwork();
    }
    while (Take(in, "flow"))
    {
        ReadFlow(in);
    }
    NS_ABORT_MSG_UNLESS(Take(in, "end"), "the scenario has an unknown word: " << Read<std::string>(in));

    if (!pcap.empty())
    {
        pointToPoint.EnablePcapAll(pcap);
    }
    FlowMonitorHelper monitor;
    if (!flowmon.empty())
    {
        monitor.InstallAll();
    }
    for (int half = 0; half < 2; half++)
    {
        Simulator::Schedule(Seconds(g_warmup + half * g_duration / 2), [half] {
            for (Flow& flow : g_flows)
            {
                flow.received[half] = flow.Received();
            }
        });
    }
    for (int step = 1; step < 100 && !progress.empty(); step++)
    {
        Simulator::Schedule(Seconds(end * step / 100), [=] { std::ofstream(progress) << end * step / 100 << '\n'; });
    }

    auto started = std::chrono::steady_clock::now();
    Simulator::Stop(Seconds(end));
    Simulator::Run();
    std::chrono::duration<double> wall = std::chrono::steady_clock::now() - started;

    std::ofstream resultFile(result);
    std::ostream& out = result.empty() ? std::cout : resultFile;
    Report(out, ports, wall.count());
    NS_ABORT_MSG_UNLESS(out, "the result cannot be written");
    if (!flowmon.empty())
    {
        monitor.SerializeToXmlFile(flowmon, true, true);
    }
    // ns-3 still has sockets and queues to take apart, which report to the flows and ports.
    Simulator::Destroy();
    g_flows.clear();
    g_ports.clear();
    return 0;
}
