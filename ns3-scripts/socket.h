// ns-3's TCP socket, joined straight to the driver's frames. Routes are given and switches are Ethernet, so the IP
// layer has nothing to decide; leaving it out also spares its linear searches for each packet and each connection.
#pragma once

#include "frame.h"
#include "input.h"

#include "ns3/boolean.h"
#include "ns3/ipv4-end-point.h"
#include "ns3/ipv4-interface.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv4-route.h"
#include "ns3/node.h"
#include "ns3/rtt-estimator.h"
#include "ns3/tcp-congestion-ops.h"
#include "ns3/tcp-cubic.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/tcp-recovery-ops.h"
#include "ns3/tcp-rx-buffer.h"
#include "ns3/tcp-socket-base.h"
#include "ns3/tcp-tx-buffer.h"

#include <functional>
#include <unordered_map>

class TcpEnd : public ns3::TcpSocketBase
{
  public:
    using Output = std::function<void(ns3::Ptr<ns3::Packet>)>;

    // Reads a flow's settings into a socket, of which each end of each connection is a copy.
    static ns3::Ptr<TcpEnd> Prototype(Input& in)
    {
        auto socket = ns3::CreateObject<TcpEnd>();
        socket->Configure(in);
        return socket;
    }

    // Gives a copy its address, and says where its segments go.
    void Open(Output output)
    {
        static uint32_t lastAddress = 0;
        m_endPoint = new ns3::Ipv4EndPoint(ns3::Ipv4Address(++lastAddress), PORT);
        m_endPoint->SetPeer(m_endPoint->GetLocalAddress(), PORT);
        Outputs()[lastAddress] = std::move(output);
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
    uint32_t Accept(ns3::Ptr<ns3::Packet> segment, bool syn)
    {
        // ns-3 would set the windows back to their first values on a late copy of a SYN.
        if (!IsOpen() || (syn && m_state == ESTABLISHED))
        {
            return 0;
        }
        if (syn && m_state != SYN_SENT)
        {
            m_state = SYN_RCVD;
            m_synCount = m_synRetries;
        }
        ns3::Ipv4Header header;
        header.SetSource(m_endPoint->GetPeerAddress());
        ForwardUp(segment, header, PORT, nullptr);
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
            Outputs().erase(m_endPoint->GetLocalAddress().Get());
            delete std::exchange(m_endPoint, nullptr);
        }
    }

    bool IsOpen() const { return m_endPoint != nullptr; }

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

    // All sockets share one node, which TCP wants to have IPv4 although no packet goes there.
    static ns3::Ptr<ns3::Node> MakeStack()
    {
        auto node = ns3::CreateObject<ns3::Node>();
        auto tcp = ns3::CreateObject<ns3::TcpL4Protocol>();
        node->AggregateObject(ns3::CreateObject<ns3::Ipv4L3Protocol>());
        node->AggregateObject(tcp);
        tcp->SetDownTarget(ns3::MakeCallback(&TcpEnd::Down));
        return node;
    }

    void Configure(Input& in)
    {
        using namespace ns3;
        static Ptr<Node> stack = MakeStack();
        SetNode(stack);
        SetTcp(stack->GetObject<TcpL4Protocol>());
        SetRtt(CreateObject<RttMeanDeviation>());
        SetRecoveryAlgorithm(CreateObject<TcpClassicRecovery>());

        bool cubic = in.Take("cubic");
        m_sackEnabled = cubic || in.Take("sack");
        if (!m_sackEnabled)
        {
            in.Expect("newreno");
            m_forgetsDuplicates = in.Take("mended");
        }
        SetCongestionControlAlgorithm(
            cubic ? Ptr<TcpCongestionOps>(CreateObjectWithAttributes<TcpCubic>("HyStart", BooleanValue(false)))
                  : Ptr<TcpCongestionOps>(CreateObject<TcpNewReno>()));

        // The send buffer caps the window: ns-3 crashes in recovery when the receive window is the limit.
        int64_t window = in.Integer("window");
        int64_t mss = in.Integer("mss");
        SetSegSize(mss);
        SetSndBufSize(window * mss);
        SetRcvBufSize(std::max<int64_t>(2 * window * mss, 1 << 17));
        Time rto = Seconds(in.Number("rto"));
        SetMinRto(rto);
        SetClockGranularity(Min(rto, MilliSeconds(1)));
        SetConnTimeout(Max(rto, Seconds(1)));
        SetDelAckMaxCount(in.Integer("ack-every"));
        SetDelAckTimeout(Seconds(in.Number("ack-delay")));
        SetInitialCwnd(std::min(window, in.Integer("initial-window")));
        SetInitialSSThresh(UINT32_MAX);
        SetSynRetries(30);
        SetDataRetries(UINT32_MAX);
        SetTcpNoDelay(true);
        m_timestampEnabled = false;
        m_winScalingEnabled = true;
        m_limitedTx = true;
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

    uint64_t m_unqueuedBytes = 0;
    bool m_forgetsDuplicates = false;
};
