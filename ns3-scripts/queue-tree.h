// A port's tree of FIFOs, shapers and schedulers. ns-3 has no scheduler that shares bytes by class, so this is the
// driver's own; active queue management is ns-3's.
#pragma once

#include "aqm.h"

#include <deque>

class QueueNode
{
  public:
    QueueNode(Input& in, double linkBps, QueueNode* parent, const Evicted& evicted) : m_parent(parent)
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
            ReadAqm(in, linkBps, evicted);
            return;
        }
        for (int64_t children = in.Integer("children"); children > 0; children--)
        {
            m_children.push_back(std::make_unique<QueueNode>(in, linkBps, this, evicted));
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
        bool fits = (m_length < m_frameLimit && m_bytes + frame->bytes <= m_byteLimit) ||
                    (linkIdle && m_length == 0 && MaySend(now)) || (m_codel && m_codel->KeepsLimit());
        if (m_red ? !m_red->Admits(*frame, fits) : !fits)
        {
            return false;
        }
        m_length++;
        m_bytes += frame->bytes;
        if (m_codel)
        {
            m_codel->Enqueue(std::move(frame));
        }
        else
        {
            m_frames.push_back(std::move(frame));
        }
        return true;
    }

    // Returns the earliest time at which it may send, which is NEVER while it is empty.
    Ticks ReadyAt() const
    {
        Ticks ready = m_length == 0 ? NEVER : 0;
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

    void ReadAqm(Input& in, double linkBps, const Evicted& evicted)
    {
        if (bool step = in.Take("mark"); step || in.Take("red"))
        {
            m_red = std::make_unique<Red>(in, step, linkBps);
        }
        else if (bool flowQueues = in.Take("fq-codel"); flowQueues || in.Take("codel"))
        {
            m_codel = std::make_unique<CoDel>(in, flowQueues, m_frameLimit, [this, evicted](const Frame& frame) {
                Left(frame);
                evicted(frame);
            });
        }
    }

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
        FramePtr frame = m_codel ? m_codel->Dequeue() : std::move(m_frames.front());
        if (!m_codel)
        {
            m_frames.pop_front();
        }
        Left(*frame);
        if (m_red)
        {
            m_red->Departed();
        }
        return frame;
    }

    void Left(const Frame& frame)
    {
        m_length--;
        m_bytes -= frame.bytes;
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
    uint64_t m_length = 0;
    uint64_t m_bytes = 0;
    std::unique_ptr<Red> m_red;
    std::unique_ptr<CoDel> m_codel;
};
