// ns-3's queue discs, at work on the driver's frames.
#pragma once

#include "frame.h"
#include "input.h"

#include "ns3/boolean.h"
#include "ns3/codel-queue-disc.h"
#include "ns3/data-rate.h"
#include "ns3/double.h"
#include "ns3/fq-codel-queue-disc.h"
#include "ns3/hash.h"
#include "ns3/queue.h"
#include "ns3/red-queue-disc.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <functional>

// A frame as a queue disc sees it.
class FrameItem : public ns3::QueueDiscItem
{
  public:
    // With sparesNotEct, a frame that cannot be marked passes as if it had been.
    explicit FrameItem(Frame* frame, bool sparesNotEct = false)
        : QueueDiscItem(frame->packet, ns3::Address(), 0),
          frame(frame),
          m_bytes(frame->bytes),
          m_sparesNotEct(sparesNotEct)
    {
    }

    uint32_t GetSize() const override { return m_bytes; }

    void AddHeader() override {}

    bool Mark() override
    {
        frame->markedHere = frame->ect;
        return frame->ect || m_sparesNotEct;
    }

    uint32_t Hash(uint32_t perturbation) const override
    {
        uint32_t key[] = {frame->source, perturbation};
        return ns3::Hash32(reinterpret_cast<const char*>(key), sizeof key);
    }

    // RED's item outlives its frame, and is asked only for its size by then.
    Frame* const frame;

  private:
    uint32_t m_bytes;
    bool m_sparesNotEct;
};

// Follows the arrivals and departures of one FIFO, and says which arrivals to mark or drop.
class Red
{
  public:
    // Step marking is RED with equal thresholds and no averaging.
    Red(Input& in, bool step, double linkBps) : m_disc(ns3::CreateObject<ns3::RedQueueDisc>()), m_step(step)
    {
        using namespace ns3;
        double min = step ? in.Number() : in.Number("min");
        m_disc->SetAttribute("MinTh", DoubleValue(min));
        m_disc->SetAttribute("MaxTh", DoubleValue(step ? min : in.Number("max")));
        m_disc->SetAttribute("LInterm", DoubleValue(step ? 1 : 1 / in.Number("probability")));
        m_disc->SetAttribute("QW", DoubleValue(step ? 1 : in.Number("weight")));
        m_disc->SetAttribute("Gentle", BooleanValue(false));
        m_disc->SetAttribute("Wait", BooleanValue(false));
        m_disc->SetAttribute("UseEcn", BooleanValue(true));
        m_disc->SetAttribute("UseHardDrop", BooleanValue(false));
        m_disc->SetAttribute("MeanPktSize", UintegerValue(FULL_FRAME_BYTES));
        m_disc->SetAttribute("LinkBandwidth", DataRateValue(DataRate(std::llround(linkBps))));
        m_disc->SetMaxSize(QueueSize(PACKETS, UINT32_MAX));
        m_disc->Initialize();
    }

    // An arrival that does not fit still moves the average, so the disc sees it and finds its own queue full.
    bool Admits(Frame& frame, bool fits)
    {
        uint32_t waiting = m_disc->GetNPackets();
        if (!fits && waiting == 0)
        {
            return false;
        }
        m_idle = false;
        m_disc->GetInternalQueue(0)->SetMaxSize(ns3::QueueSize(ns3::PACKETS, fits ? UINT32_MAX : waiting));
        return m_disc->Enqueue(ns3::Create<FrameItem>(&frame, m_step));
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
    ns3::Ptr<ns3::RedQueueDisc> m_disc;
    bool m_step;
    bool m_idle = true;
};

// Is told of a frame that is dropped after it was queued.
using Evicted = std::function<void(const Frame&)>;

// CoDel or FQ-CoDel. They drop at dequeue and FQ-CoDel reorders, so the disc holds the frames itself.
class CoDel
{
  public:
    // FQ-CoDel keeps its own limit, since it drops from the longest flow queue and not from the tail.
    CoDel(Input& in, bool flowQueues, double frameLimit, Evicted evicted) : m_evicted(std::move(evicted))
    {
        using namespace ns3;
        uint32_t limit = UINT32_MAX;
        if (flowQueues)
        {
            auto disc = CreateObject<FqCoDelQueueDisc>();
            disc->SetAttribute("Flows", UintegerValue(in.Integer("flows")));
            disc->SetAttribute("Perturbation", UintegerValue(uint32_t(RngSeedManager::GetRun())));
            disc->SetQuantum(FULL_FRAME_BYTES);
            m_keepsLimit = frameLimit >= 1;
            limit = m_keepsLimit ? std::min<double>(frameLimit, limit) : limit;
            m_disc = disc;
        }
        else
        {
            m_disc = CreateObject<CoDelQueueDisc>();
        }
        m_disc->SetAttribute("Target", Duration(in.Number("target")));
        m_disc->SetAttribute("Interval", Duration(in.Number("interval")));
        m_disc->SetAttribute("UseEcn", BooleanValue(true));
        m_disc->SetMaxSize(QueueSize(PACKETS, limit));
        m_disc->TraceConnectWithoutContext("Drop", MakeCallback(&CoDel::Dropped, this));
        m_disc->Initialize();
    }

    bool KeepsLimit() const { return m_keepsLimit; }

    void Enqueue(FramePtr frame) { m_disc->Enqueue(ns3::Create<FrameItem>(frame.release())); }

    // CoDel never drops the last frame that it holds.
    FramePtr Dequeue() { return Take(m_disc->Dequeue()); }

  private:
    static ns3::StringValue Duration(double seconds) { return std::to_string(std::llround(seconds * 1e9)) + "ns"; }

    static FramePtr Take(ns3::Ptr<const ns3::QueueDiscItem> item)
    {
        return FramePtr(static_cast<const FrameItem&>(*item).frame);
    }

    void Dropped(ns3::Ptr<const ns3::QueueDiscItem> item) { m_evicted(*Take(item)); }

    ns3::Ptr<ns3::QueueDisc> m_disc;
    Evicted m_evicted;
    bool m_keepsLimit = false;
};
