// The order of events is ns-3's; only the container differs. TCP cancels and sets its timeout on every ACK, and ns-3
// leaves a cancelled event queued until it is due, so most of its queue would be dead timers.
#pragma once

#include "ns3/event-impl.h"
#include "ns3/scheduler.h"

#include <algorithm>
#include <vector>

class EventQueue : public ns3::Scheduler
{
  public:
    static ns3::TypeId GetTypeId()
    {
        static ns3::TypeId id = ns3::TypeId("EventQueue").SetParent<ns3::Scheduler>().AddConstructor<EventQueue>();
        return id;
    }

    void Insert(const Event& event) override
    {
        if (m_heap.size() >= m_sweepAt)
        {
            Sweep();
        }
        m_heap.push_back(event);
        std::push_heap(m_heap.begin(), m_heap.end(), Later());
    }

    bool IsEmpty() const override { return m_heap.empty(); }

    Event PeekNext() const override { return m_heap.front(); }

    Event RemoveNext() override
    {
        std::pop_heap(m_heap.begin(), m_heap.end(), Later());
        Event next = m_heap.back();
        m_heap.pop_back();
        return next;
    }

    void Remove(const Event& event) override
    {
        m_heap.erase(std::find_if(m_heap.begin(), m_heap.end(),
                                  [&](const Event& other) { return other.key.m_uid == event.key.m_uid; }));
        std::make_heap(m_heap.begin(), m_heap.end(), Later());
    }

  private:
    struct Later
    {
        bool operator()(const Event& a, const Event& b) const { return b.key < a.key; }
    };

    void Sweep()
    {
        auto alive = [](Event& event) { return !event.impl->IsCancelled(); };
        auto dead = std::partition(m_heap.begin(), m_heap.end(), alive);
        std::for_each(dead, m_heap.end(), [](Event& event) { event.impl->Unref(); });
        m_heap.erase(dead, m_heap.end());
        std::make_heap(m_heap.begin(), m_heap.end(), Later());
        m_sweepAt = 2 * m_heap.size() + 32;
    }

    std::vector<Event> m_heap;
    size_t m_sweepAt = 0;
};
