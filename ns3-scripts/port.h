// One direction of a link: a queue tree in front of a pair of ns-3 point-to-point devices. A channel has one delay, so
// each direction has a channel of its own.
#pragma once

#include "queue-tree.h"

#include "ns3/error-model.h"
#include "ns3/node.h"
#include "ns3/point-to-point-channel.h"
#include "ns3/point-to-point-net-device.h"
#include "ns3/ppp-header.h"
#include "ns3/queue.h"

#include <utility>

// What becomes of a frame after a port; see flow.h.
inline void Arrive(FramePtr frame);
inline void Lose(const Frame& frame);

class Port
{
  public:
    Port(Input& in, int index, ns3::Ptr<ns3::Node> from, ns3::Ptr<ns3::Node> to) : m_index(index), m_to(to->GetId())
    {
        using namespace ns3;
        m_rateBps = std::round(in.Number("rate"));
        double delaySeconds = in.Number("delay");
        // The next switch holds every frame equally long, which is the same as a longer cable.
        delaySeconds += in.Number("processing");
        double loss = in.Number("loss");
        m_queue = std::make_unique<QueueNode>(in, m_rateBps, nullptr, [this](const Frame& frame) {
            m_waiting.Change(-1, ::Now());
            Drop(frame);
        });

        auto channel = CreateObject<PointToPointChannel>();
        channel->SetAttribute("Delay", TimeValue(TimeStep(g_clock.Of(delaySeconds))));
        m_device = Attach(from, channel);
        m_device->SetQueue(CreateObject<Feeder>(this));
        auto receiver = Attach(to, channel);
        receiver->SetReceiveCallback(MakeCallback(&Port::Received, this));
        if (loss > 0)
        {
            auto errors = CreateObject<RateErrorModel>();
            errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
            errors->SetRate(loss);
            receiver->SetReceiveErrorModel(errors);
            receiver->TraceConnectWithoutContext("PhyRxDrop", MakeCallback(&Port::Corrupted, this));
        }
    }

    uint32_t To() const { return m_to; }

    QueueNode* FifoFor(int trafficClass) { return m_queue->FifoFor(trafficClass); }

    void Offer(FramePtr frame)
    {
        Ticks now = Now();
        m_offered += g_clock.Measures(now);
        if (!frame->hop->fifo->Enqueue(frame, !m_busy, now))
        {
            Drop(*frame);
            return;
        }
        m_waiting.Change(1, now);
        Wake();
    }

    void Sample() { m_trace.push_back(m_waiting.Value()); }

    // Returns the part of the frames offered that its queues marked.
    double Marking() const { return std::min(1.0, m_marked / std::max(1.0, m_offered)); }

    void Write(std::ostream& out)
    {
        out << "port " << m_index << " utilisation " << std::min(1.0, m_busyShare) << " queue_frames "
            << m_waiting.Average() << " loss " << std::min(1.0, m_dropped / std::max(1.0, m_offered)) << '\n';
        WriteTrace(out, "queue_frames", m_index, m_trace);
    }

  private:
    static constexpr uint16_t ETHERTYPE_IPV4 = 0x0800;
    static constexpr uint16_t PPP_IPV4 = 0x0021;

    // The device's own queue. It holds nothing back: whenever the device is free, the tree chooses the next frame.
    class Feeder : public ns3::Queue<ns3::Packet>
    {
      public:
        explicit Feeder(Port* port) : m_port(port) { m_ppp.SetProtocol(PPP_IPV4); }

        bool Enqueue(ns3::Ptr<ns3::Packet> packet) override
        {
            m_passing = packet;
            return true;
        }

        ns3::Ptr<ns3::Packet> Dequeue() override
        {
            ns3::Ptr<ns3::Packet> packet = m_passing;
            m_passing = nullptr;
            if (!packet && (packet = m_port->Freed()))
            {
                packet->AddHeader(m_ppp);
            }
            return packet;
        }

        ns3::Ptr<ns3::Packet> Remove() override { return nullptr; }

        ns3::Ptr<const ns3::Packet> Peek() const override { return m_passing; }

      private:
        Port* m_port;
        ns3::PppHeader m_ppp;
        ns3::Ptr<ns3::Packet> m_passing;
    };

    ns3::Ptr<ns3::PointToPointNetDevice> Attach(ns3::Ptr<ns3::Node> node, ns3::Ptr<ns3::PointToPointChannel> channel)
    {
        auto device = ns3::CreateObject<ns3::PointToPointNetDevice>();
        device->SetDataRate(ns3::DataRate(uint64_t(m_rateBps)));
        node->AddDevice(device);
        device->Attach(channel);
        return device;
    }

    void Wake()
    {
        if (!m_busy)
        {
            if (ns3::Ptr<ns3::Packet> packet = Next())
            {
                m_device->Send(packet, m_anywhere, ETHERTYPE_IPV4);
            }
        }
    }

    ns3::Ptr<ns3::Packet> Freed()
    {
        m_busy = false;
        m_queue->LinkFreed();
        return Next();
    }

    // Returns the packet to send now, if there is one, and sets an alarm if only a shaper is in the way.
    ns3::Ptr<ns3::Packet> Next()
    {
        if (m_waiting.Value() == 0)
        {
            return nullptr;
        }
        Ticks now = Now();
        Ticks ready = m_queue->ReadyAt();
        if (ready > now)
        {
            if (ready < m_alarm || m_alarm <= now)
            {
                m_alarm = ready;
                After(ready - now, [this] { Wake(); });
            }
            return nullptr;
        }
        Frame& frame = *m_onLink.emplace_back(m_queue->Dequeue(now));
        m_waiting.Change(-1, now);
        if (std::exchange(frame.markedHere, false))
        {
            frame.ce = true;
            m_marked += g_clock.Measures(now);
        }
        m_busy = true;
        m_busyShare += g_clock.Share(now, now + g_clock.Of(frame.bytes * 8 / m_rateBps));
        return std::exchange(frame.packet, nullptr);
    }

    // A link keeps its order, so the packet that leaves it belongs to the oldest frame on it.
    FramePtr OffLink()
    {
        FramePtr frame = std::move(m_onLink.front());
        m_onLink.pop_front();
        return frame;
    }

    bool Received(ns3::Ptr<ns3::NetDevice>, ns3::Ptr<const ns3::Packet> packet, uint16_t, const ns3::Address&)
    {
        FramePtr frame = OffLink();
        // The channel made this copy for us alone.
        frame->packet = ns3::ConstCast<ns3::Packet>(packet);
        Arrive(std::move(frame));
        return true;
    }

    void Corrupted(ns3::Ptr<const ns3::Packet>) { Drop(*OffLink()); }

    void Drop(const Frame& frame)
    {
        m_dropped += g_clock.Measures(Now());
        Lose(frame);
    }

    int m_index;
    uint32_t m_to;
    double m_rateBps;
    std::unique_ptr<QueueNode> m_queue;
    ns3::Ptr<ns3::PointToPointNetDevice> m_device;
    ns3::Address m_anywhere;
    std::deque<FramePtr> m_onLink;
    bool m_busy = false;
    Ticks m_alarm = NEVER;

    Level m_waiting;
    double m_busyShare = 0;
    double m_offered = 0;
    double m_dropped = 0;
    double m_marked = 0;
    std::vector<float> m_trace;
};
