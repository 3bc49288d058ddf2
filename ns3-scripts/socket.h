// ns-3's TCP socket, joined straight to the driver's frames. Routes are given and switches are Ethernet, so the IP
// layer has nothing to decide; leaving it out also spares its linear searches for each packet and each connection.
#pragma once

#include "congestion.h"
#include "frame.h"

#include "ns3/config.h"
#include "ns3/data-rate.h"
#include "ns3/ipv4-end-point.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv4-route.h"
#include "ns3/node.h"
#include "ns3/rtt-estimator.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/tcp-recovery-ops.h"
#include "ns3/tcp-socket-base.h"
#include "ns3/tcp-tx-buffer.h"

#include <functional>
#include <unordered_map>

// A flow's TCP settings.
struct TcpSettings
{
    explicit TcpSettings(Input& in)
    {
        if (!ns3::TypeId::LookupByNameFailSafe(in.Word("congestion"), &congestion))
        {
            Fail("this ns-3 has no such congestion control; name a subclass of ns3::TcpCongestionOps");
        }
        sack = in.Take("sack");
        ecn = in.Take("ecn");
        mended = in.Take("mended");
        window = in.Integer("window");
        mss = in.Integer("mss");
        rto = ns3::Seconds(in.Number("rto"));
        ackEvery = in.Integer("ack-every");
        ackDelay = ns3::Seconds(in.Number("ack-delay"));
        initialWindow = in.Integer("initial-window");
    }

    ns3::TypeId congestion;
    bool sack;
    bool ecn;
    bool mended;
    int64_t window;
    int64_t mss;
    ns3::Time rto;
    int64_t ackEvery;
    ns3::Time ackDelay;
    int64_t initialWindow;
};

class TcpEnd : public ns3::TcpSocketBase
{
  public:
    using Output = std::function<void(ns3::Ptr<ns3::Packet>)>;

    // All sockets share one node, which TCP wants to have IPv4 although no packet goes there.
    static ns3::Ptr<ns3::Node> Stack()
    {
        static ns3::Ptr<ns3::Node> node = MakeStack();
        return node;
    }

    // Gives a new socket its settings and its address, and says where its segments go.
    void Open(const TcpSettings& settings, Output output)
    {
        Configure(settings);
        m_endPoint = new ns3::Ipv4EndPoint(ns3::Ipv4Address(m_address), PORT);
        m_endPoint->SetPeer(m_endPoint->GetLocalAddress(), PORT);
        Outputs()[m_address] = std::move(output);
        m_synCount = m_synRetries;
        m_dataRetrCount = m_dataRetries;
    }

    // Sends a SYN, and then so many bytes.
    void Transfer(uint64_t bytes)
    {
        m_unqueuedBytes = bytes;
        SetSendCallback(ns3::MakeCallback(&TcpEnd::Refill, this));
        Refill(nullptr, 0);
        DoConnect();
    }

    // Takes a segment, and returns how many bytes it brought into order.
    uint32_t Accept(const Frame& frame)
    {
        // ns-3 would set the windows back to their first values on a late copy of a SYN.
        if (!IsOpen() || (frame.syn && m_state == ESTABLISHED))
        {
            return 0;
        }
        if (frame.syn && m_state != SYN_SENT)
        {
            m_state = SYN_RCVD;
            m_synCount = m_synRetries;
        }
        ns3::Ipv4Header header;
        header.SetSource(m_endPoint->GetPeerAddress());
        header.SetEcn(frame.ce ? header.ECN_CE : frame.ect ? header.ECN_ECT0 : header.ECN_NotECT);
        ForwardUp(frame.packet, header, PORT, nullptr);
        // As with Linux's clamp. CUBIC would otherwise back off from a window that it never had.
        if (m_tcb->m_cWnd > GetSndBufSize())
        {
            m_tcb->m_cWnd = GetSndBufSize();
        }
        uint32_t bytes = GetRxAvailable();
        if (bytes > 0)
        {
            Recv(bytes, 0);
        }
        return bytes;
    }

    // Falls silent, without a FIN.
    void Abandon()
    {
        if (IsOpen())
        {
            CancelAllTimers();
            Outputs().erase(m_address);
            delete std::exchange(m_endPoint, nullptr);
        }
    }

    bool IsOpen() const { return m_endPoint != nullptr; }

    uint32_t Source() const { return m_address; }

    uint32_t Mss() const { return GetSegSize(); }

    double WindowSegments() const { return IsOpen() ? double(m_tcb->m_cWnd.Get()) / Mss() : 0; }

  private:
    static constexpr uint16_t PORT = 5001;

    static std::unordered_map<uint32_t, Output>& Outputs()
    {
        static std::unordered_map<uint32_t, Output> byAddress;
        return byAddress;
    }

    static void Down(ns3::Ptr<ns3::Packet> segment, ns3::Ipv4Address from, ns3::Ipv4Address, uint8_t,
                     ns3::Ptr<ns3::Ipv4Route>)
    {
        Outputs().at(from.Get())(segment);
    }

    static ns3::Ptr<ns3::Node> MakeStack()
    {
        ns3::Config::SetDefault("ns3::TcpCubic::HyStart", ns3::BooleanValue(false));
        ns3::Config::SetDefault("ns3::TcpSocketState::MaxPacingRate", ns3::DataRateValue(ns3::DataRate("100000Gbps")));
        auto node = ns3::CreateObject<ns3::Node>();
        auto tcp = ns3::CreateObject<ns3::TcpL4Protocol>();
        node->AggregateObject(ns3::CreateObject<ns3::Ipv4L3Protocol>());
        node->AggregateObject(tcp);
        tcp->SetDownTarget(ns3::MakeCallback(&TcpEnd::Down));
        return node;
    }

    void Configure(const TcpSettings& settings)
    {
        using namespace ns3;
        SetNode(Stack());
        SetTcp(Stack()->GetObject<TcpL4Protocol>());
        SetRtt(CreateObject<RttMeanDeviation>());
        SetRecoveryAlgorithm(CreateObject<TcpClassicRecovery>());
        Ptr<TcpCongestionOps> congestion = MakeCongestionControl(settings.congestion, settings.mended);
        SetCongestionControlAlgorithm(congestion);
        SetPacingStatus(congestion->HasCongControl());
        SetUseEcn(settings.ecn ? TcpSocketState::On : TcpSocketState::Off);
        SetAttribute("Sack", BooleanValue(settings.sack));
        SetAttribute("Timestamp", BooleanValue(false));
        m_forgetsDuplicates = settings.mended && !settings.sack;

        // The send buffer caps the window: ns-3 crashes in recovery when the receive window is the limit.
        SetSegSize(settings.mss);
        SetSndBufSize(settings.window * settings.mss);
        SetRcvBufSize(std::max<int64_t>(2 * settings.window * settings.mss, 1 << 17));
        SetMinRto(settings.rto);
        SetClockGranularity(Min(settings.rto, MilliSeconds(1)));
        SetConnTimeout(Max(settings.rto, Seconds(1)));
        SetDelAckMaxCount(settings.ackEvery);
        SetDelAckTimeout(settings.ackDelay);
        SetInitialCwnd(std::min(settings.window, settings.initialWindow));
        SetInitialSSThresh(UINT32_MAX);
        SetSynRetries(30);
        SetDataRetries(UINT32_MAX);
        SetTcpNoDelay(true);
    }

    // Each ACK restarts the RTO timer. A cancelled event would stay queued until it is due, and slow all others.
    void NewAck(const ns3::SequenceNumber32& ack, bool restartRto) override
    {
        if (restartRto && m_state == ESTABLISHED)
        {
            ns3::Simulator::Remove(m_retxEvent);
        }
        TcpSocketBase::NewAck(ack, restartRto);
    }

    // Without SACK, ns-3 marks one segment as received for each duplicate ACK. Marks that outlive a recovery make it
    // take later segments for lost, and their needless copies bring more duplicates. RFC 6582 keeps no such state.
    void ReceivedAck(ns3::Ptr<ns3::Packet> packet, const ns3::TcpHeader& header) override
    {
        bool partial = m_tcb->m_congState == ns3::TcpSocketState::CA_RECOVERY && header.GetAckNumber() < m_recover;
        if (m_forgetsDuplicates && !partial && header.GetAckNumber() > m_txBuffer->HeadSequence() &&
            m_txBuffer->GetSacked() > 0)
        {
            m_txBuffer->ResetRenoSack();
        }
        TcpSocketBase::ReceivedAck(packet, header);
    }

    // TCP sends right after it calls this, so the data goes straight into its buffer.
    void Refill(ns3::Ptr<ns3::Socket>, uint32_t)
    {
        uint32_t bytes = std::min<uint64_t>(m_unqueuedBytes, m_txBuffer->Available() / Mss() * Mss());
        if (bytes > 0)
        {
            m_txBuffer->Add(ns3::Create<ns3::Packet>(bytes));
            m_unqueuedBytes -= bytes;
        }
    }

    const uint32_t m_address = NewAddress();
    uint64_t m_unqueuedBytes = 0;
    bool m_forgetsDuplicates = false;
};
