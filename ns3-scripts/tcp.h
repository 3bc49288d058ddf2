// Long-lived TCP flows, and ON/OFF sources that open a connection for each transfer.
#pragma once

#include "flow.h"
#include "socket.h"

// Two sockets, and the frames between them.
class Connection : public std::enable_shared_from_this<Connection>
{
  public:
    Connection(Flow& flow, ns3::Ptr<TcpEnd> prototype, uint64_t bytes)
        : m_flow(flow), m_bytes(bytes), m_sender(ns3::CopyObject(prototype)), m_receiver(ns3::CopyObject(prototype))
    {
    }

    // The sockets' outputs keep it alive until Close.
    void Open()
    {
        m_opened = Now();
        m_sender->Open([self = shared_from_this()](auto segment) { self->Emit(segment, false); });
        m_receiver->Open([self = shared_from_this()](auto segment) { self->Emit(segment, true); });
        m_sender->Transfer(m_bytes);
    }

    // Takes a frame, and returns the size on the wire of the data that it brought into order.
    uint64_t Take(Frame& frame)
    {
        frame.packet->RemoveAtEnd(frame.packet->GetSize() - frame.segmentBytes);
        if (frame.toSender)
        {
            return m_sender->Accept(frame.packet, frame.syn);
        }
        m_lastRoute = frame.route;
        m_lastSent = frame.sent;
        uint64_t before = WireBytes();
        m_delivered += m_receiver->Accept(frame.packet, frame.syn);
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
        if (toSender)
        {
            frame->route = m_lastRoute;
            frame->sent = m_lastSent;
        }
        m_flow.Send(std::move(frame), payload > 0);
    }

    Flow& m_flow;
    uint64_t m_bytes;
    uint64_t m_delivered = 0;
    ns3::Ptr<TcpEnd> m_sender;
    ns3::Ptr<TcpEnd> m_receiver;
    Ticks m_opened = 0;
    uint32_t m_lastRoute = 0;
    Ticks m_lastSent = NEVER;
};

class TcpFlow : public Flow
{
  public:
    TcpFlow(Input& in, Ports& ports) : Flow(in, ports), m_prototype(TcpEnd::Prototype(in)) {}

    void Sample(double stepSeconds) override
    {
        Flow::Sample(stepSeconds);
        m_traces["rtt_s"].push_back(g_clock.Seconds(m_latestRtt));
    }

  protected:
    std::shared_ptr<Connection> Connect(uint64_t bytes)
    {
        auto connection = std::make_shared<Connection>(*this, m_prototype, bytes);
        connection->Open();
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

    void WriteOwnFigures(std::ostream& out) override { out << " rtt_s " << g_clock.Seconds(m_rtt.Value()); }

  private:
    ns3::Ptr<TcpEnd> m_prototype;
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
        m_connection = Connect(UINT64_MAX);
        if (m_stop != NEVER)
        {
            After(m_stop - m_start, [this] { m_connection->StopSending(); });
        }
    }

    std::shared_ptr<Connection> m_connection;
};

// The number of sources of all ON/OFF flows that are transferring.
inline Level g_activeSources;

class OnOffFlow : public TcpFlow
{
  public:
    OnOffFlow(Input& in, Ports& ports)
        : TcpFlow(in, ports), m_count(in.Integer("count")), m_size(in, "size"), m_idle(in, "idle")
    {
    }

  private:
    void Start() override
    {
        for (int64_t source = 0; source < m_count; source++)
        {
            Idle();
        }
    }

    void Idle()
    {
        Ticks delay = g_clock.Of(m_idle.Sample());
        if (Now() + delay < std::min(m_stop, g_clock.end))
        {
            After(delay, [this] {
                Connect(std::clamp(std::round(m_size.Sample()), 1.0, 1e18));
                CountActive(1);
            });
        }
    }

    void Take(Frame& frame, Receiver& receiver, Ticks now) override
    {
        bool wasComplete = frame.connection->IsComplete();
        TcpFlow::Take(frame, receiver, now);
        if (!wasComplete && frame.connection->IsComplete())
        {
            if (g_clock.Measures(now))
            {
                m_transferTime.Add(now - frame.connection->Opened());
            }
            frame.connection->Close();
            CountActive(-1);
            Idle();
        }
    }

    void CountActive(int step)
    {
        m_active.Change(step, Now());
        g_activeSources.Change(step, Now());
    }

    void WriteOwnFigures(std::ostream& out) override
    {
        TcpFlow::WriteOwnFigures(out);
        out << " transfer_time_s " << g_clock.Seconds(m_transferTime.Value()) << " active_flows " << m_active.Average();
    }

    int64_t m_count;
    Distribution m_size;
    Distribution m_idle;
    Level m_active;
    Mean m_transferTime;
};
