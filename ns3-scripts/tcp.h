// TCP connections, and long-lived flows.
#pragma once

#include "flow.h"
#include "socket.h"

// Two sockets, and the frames between them.
class Connection : public std::enable_shared_from_this<Connection>
{
  public:
    Connection(Flow& flow, uint64_t bytes, uint32_t route) : m_flow(flow), m_bytes(bytes), m_route(route) {}

    // The sockets' outputs keep it alive until Close.
    void Open(const TcpSettings& settings)
    {
        m_opened = Now();
        m_sender->Open(settings, [self = shared_from_this()](auto segment) { self->Emit(segment, false); });
        m_receiver->Open(settings, [self = shared_from_this()](auto segment) { self->Emit(segment, true); });
        m_sender->Transfer(m_bytes);
    }

    // Takes a frame, and returns the size on the wire of the data that it brought into order.
    uint64_t Take(Frame& frame)
    {
        frame.packet->RemoveAtEnd(frame.packet->GetSize() - frame.segmentBytes);
        if (frame.toSender)
        {
            return m_sender->Accept(frame);
        }
        m_lastRoute = frame.route;
        m_lastSent = frame.sent;
        uint64_t before = WireBytes();
        m_delivered += m_receiver->Accept(frame);
        return WireBytes() - before;
    }

    void StopSending() { m_sender->Abandon(); }

    void Close()
    {
        // Events that the sockets have set for this instant still need them.
        After(0, [self = shared_from_this()] {});
        m_sender->Abandon();
        m_receiver->Abandon();
    }

    bool IsComplete() const { return m_delivered == m_bytes; }

    Ticks Opened() const { return m_opened; }

    double WindowSegments() const { return m_sender->WindowSegments(); }

  private:
    static uint32_t FrameBytes(uint32_t payload)
    {
        return std::max(SHORTEST_FRAME_BYTES, payload + TCP_OVERHEAD_BYTES);
    }

    uint64_t WireBytes() const
    {
        uint32_t mss = m_receiver->Mss();
        return m_delivered / mss * FrameBytes(mss) + (m_delivered % mss ? FrameBytes(m_delivered % mss) : 0);
    }

    void Emit(ns3::Ptr<ns3::Packet> segment, bool toSender)
    {
        // The header's length and flags are its bytes 12 and 13 (RFC 9293).
        uint8_t header[14];
        segment->CopyData(header, sizeof header);
        uint32_t payload = segment->GetSize() - (header[12] >> 4) * 4;

        auto frame = std::make_unique<Frame>();
        frame->connection = shared_from_this();
        frame->toSender = toSender;
        frame->syn = header[13] & ns3::TcpHeader::SYN;
        frame->segmentBytes = segment->GetSize();
        frame->bytes = FrameBytes(payload);
        frame->packet = segment;
        segment->AddPaddingAtEnd(frame->bytes - PPP_BYTES - frame->segmentBytes);
        frame->source = (toSender ? m_receiver : m_sender)->Source();
        // TCP asks the IP layer for an ECN codepoint with this tag.
        ns3::SocketIpTosTag tos;
        frame->ect = segment->RemovePacketTag(tos) && (tos.GetTos() & ns3::Ipv4Header::ECN_CE);
        frame->route = toSender ? m_lastRoute : m_route;
        frame->sent = toSender ? m_lastSent : NEVER;
        m_flow.Send(std::move(frame), payload > 0);
    }

    Flow& m_flow;
    uint64_t m_bytes;
    uint32_t m_route;
    uint64_t m_delivered = 0;
    ns3::Ptr<TcpEnd> m_sender = ns3::CreateObject<TcpEnd>();
    ns3::Ptr<TcpEnd> m_receiver = ns3::CreateObject<TcpEnd>();
    Ticks m_opened = 0;
    uint32_t m_lastRoute = 0;
    Ticks m_lastSent = NEVER;
};

class TcpFlow : public Flow
{
  public:
    TcpFlow(Input& in, Ports& ports) : Flow(in, ports), m_settings(in) { TcpEnd::Stack(); }

    void Sample(double stepSeconds) override
    {
        Flow::Sample(stepSeconds);
        m_traces["rtt_s"].push_back(g_clock.Seconds(m_latestRtt));
    }

  protected:
    std::shared_ptr<Connection> Connect(uint64_t bytes, uint32_t route)
    {
        auto connection = std::make_shared<Connection>(*this, bytes, route);
        connection->Open(m_settings);
        return connection;
    }

    void Take(Frame& frame, Receiver& receiver, Ticks now) override
    {
        if (frame.toSender && frame.sent != NEVER)
        {
            m_latestRtt = now - frame.sent;
            if (g_clock.Measures(now))
            {
                m_rtt.Add(m_latestRtt);
            }
        }
        receiver.Count(frame.connection->Take(frame), now);
    }

    bool IsEcnCapable() const override { return m_settings.ecn; }

    void WriteOwnFigures(std::ostream& out) override { out << " rtt_s " << g_clock.Seconds(m_rtt.Value()); }

  private:
    TcpSettings m_settings;
    Mean m_rtt;
    Ticks m_latestRtt = 0;
};

class BulkFlow : public TcpFlow
{
  public:
    using TcpFlow::TcpFlow;

    void Sample(double stepSeconds) override
    {
        TcpFlow::Sample(stepSeconds);
        m_traces["window_segments"].push_back(m_connection ? m_connection->WindowSegments() : 0);
    }

  private:
    void Start() override
    {
        m_connection = Connect(UINT64_MAX, EVERY_ROUTE);
        if (m_stop != NEVER)
        {
            After(m_stop - m_start, [this] { m_connection->StopSending(); });
        }
    }

    std::shared_ptr<Connection> m_connection;
};
