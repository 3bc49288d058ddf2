// A port's tree of FIFOs, shapers and schedulers. ns-3 has no scheduler that shares bytes by class, so this is the
// driver's own; early drops are those of ns-3's RedQueueDisc.
#pragma once

#include "frame.h"
#include "input.h"

#include "ns3/boolean.h"
#include "ns3/data-rate.h"
#include "ns3/double.h"
#include "ns3/queue.h"
#include "ns3/red-queue-disc.h"
#include "ns3/uinteger.h"

#include <deque>

// Follows the arrivals and departures of one FIFO, and says which arrivals to drop.
class Red
{
  public:
    Red(Input& in, double linkBps) : m_disc(ns3::CreateObject<ns3::RedQueueDisc>())
    {
        using namespace ns3;
        m_disc->SetAttribute("MinTh", DoubleValue(in.Number("min")));
        m_disc->SetAttribute("MaxTh", DoubleValue(in.Number("max")));
        m_disc->SetAttribute("LInterm", DoubleValue(1 / in.Number("probability")));
        m_disc->SetAttribute("QW", DoubleValue(in.Number("weight")));
        m_disc->SetAttribute("Gentle", BooleanValue(false));
        m_disc->SetAttribute("Wait", BooleanValue(false));
        m_disc->SetAttribute("MeanPktSize", UintegerValue(FULL_FRAME_BYTES));
        m_disc->SetAttribute("LinkBandwidth", DataRateValue(DataRate(std::llround(linkBps))));
        m_disc->SetMaxSize(QueueSize(PACKETS, UINT32_MAX));
        m_disc->Initialize();
    }

    // An arrival that does not fit still moves the average, so the disc sees it and finds its own queue full.
    bool Admits(const Frame& frame, bool fits)
    {
        uint32_t waiting = m_disc->GetNPackets();
        if (!fits && waiting == 0)
        {
            return false;
        }
        m_idle = false;
        m_disc->GetInternalQueue(0)->SetMaxSize(ns3::QueueSize(ns3::PACKETS, fits ? UINT32_MAX : waiting));
        return m_disc->Enqueue(ns3::Create<Item>(frame.packet));
    }

    void Departed() { m_disc->Dequeue(); }

    // The disc counts its idle time from when it is asked for a packet and has none.
    void LinkFreed()
    {
        if (!m_idle && m_disc->GetNPackets() == 0)
        {
            m_idle = true;
            m_disc->Dequeue();
        }
    }

  private:
    struct Item : ns3::QueueDiscItem
    {
        explicit Item(ns3::Ptr<ns3::Packet> packet) : QueueDiscItem(packet, ns3::Address(), 0) {}

        void AddHeader() override {}

        bool Mark() override { return false; }
    };

    ns3::Ptr<ns3::RedQueueDisc> m_disc;
    bool m_idle = true;
};

class QueueNode
{
  public:
    QueueNode(Input& in, double linkBps, QueueNode* parent) : m_parent(parent)
    {
        bool fifo = in.Take("fifo");
        m_weighted = !fifo && in.Take("wfq");
        if (!fifo && !m_weighted)
        {
            in.Expect("priority");
        }
        m_weight = in.Number("weight");
        m_shapeBps = in.Take("shape") ? in.Number() : 0;
        if (fifo)
        {
            m_class = in.Take("class") ? in.Number() : ANY_CLASS;
            m_frameLimit = in.Take("frames") ? in.Number() : INFINITY;
            m_byteLimit = in.Take("bytes") ? in.Number() : INFINITY;
            m_red = in.Take("red") ? std::make_unique<Red>(in, linkBps) : nullptr;
            return;
        }
        for (int64_t children = in.Integer("children"); children > 0; children--)
        {
            m_children.push_back(std::make_unique<QueueNode>(in, linkBps, this));
        }
    }

    QueueNode* FifoFor(int trafficClass)
    {
        QueueNode* own = Find(trafficClass);
        return own ? own : Find(ANY_CLASS);
    }

    // Takes a frame into this FIFO, or leaves it with the caller to be dropped.
    bool Enqueue(FramePtr& frame, bool linkIdle, Ticks now)
    {
        bool fits = (m_frames.size() < m_frameLimit && m_bytes + frame->bytes <= m_byteLimit) ||
                    (linkIdle && m_frames.empty() && MaySend(now));
        if (m_red ? !m_red->Admits(*frame, fits) : !fits)
        {
            return false;
        }
        m_bytes += frame->bytes;
        m_frames.push_back(std::move(frame));
        return true;
    }

    // Returns the earliest time at which it may send, which is NEVER while it is empty.
    Ticks ReadyAt() const
    {
        Ticks ready = m_frames.empty() ? NEVER : 0;
        for (const auto& child : m_children)
        {
            ready = std::min(ready, child->ReadyAt());
        }
        return std::max(ready, m_eligibleAt);
    }

    // Takes the next frame. ReadyAt must have come.
    FramePtr Dequeue(Ticks now)
    {
        FramePtr frame = m_children.empty() ? Pop() : Serve(now);
        if (m_shapeBps > 0)
        {
            // A token bucket that holds one full frame.
            Ticks credit = g_clock.Of(FULL_FRAME_BYTES * 8 / m_shapeBps);
            m_eligibleAt = std::max(m_eligibleAt, now - credit) + g_clock.Of(frame->bytes * 8 / m_shapeBps);
        }
        return frame;
    }

    void LinkFreed()
    {
        if (m_red)
        {
            m_red->LinkFreed();
        }
        for (auto& child : m_children)
        {
            child->LinkFreed();
        }
    }

  private:
    static constexpr int ANY_CLASS = -1;

    QueueNode* Find(int trafficClass)
    {
        for (auto& child : m_children)
        {
            if (QueueNode* found = child->Find(trafficClass))
            {
                return found;
            }
        }
        return m_children.empty() && m_class == trafficClass ? this : nullptr;
    }

    bool MaySend(Ticks now) const { return m_eligibleAt <= now && (!m_parent || m_parent->MaySend(now)); }

    FramePtr Pop()
    {
        FramePtr frame = std::move(m_frames.front());
        m_frames.pop_front();
        m_bytes -= frame->bytes;
        if (m_red)
        {
            m_red->Departed();
        }
        return frame;
    }

    // Start-time fair queueing (Goyal, Vin and Cheng 1996). Under priority all tags stay 0, so the first child wins.
    FramePtr Serve(Ticks now)
    {
        QueueNode* chosen = nullptr;
        for (auto& child : m_children)
        {
            if (child->ReadyAt() <= now)
            {
                child->m_tag = std::max(child->m_tag, m_servedTag);
                chosen = !chosen || child->m_tag < chosen->m_tag ? child.get() : chosen;
            }
        }
        FramePtr frame = chosen->Dequeue(now);
        if (m_weighted)
        {
            m_servedTag = chosen->m_tag;
            chosen->m_tag += frame->bytes / chosen->m_weight;
        }
        return frame;
    }

    QueueNode* m_parent;
    double m_weight;
    double m_tag = 0;
    double m_shapeBps;
    Ticks m_eligibleAt = 0;

    std::vector<std::unique_ptr<QueueNode>> m_children;
    bool m_weighted;
    double m_servedTag = 0;

    std::deque<FramePtr> m_frames;
    int m_class = ANY_CLASS;
    double m_frameLimit = 0;
    double m_byteLimit = 0;
    uint64_t m_bytes = 0;
    std::unique_ptr<Red> m_red;
};
