// Evenly spaced datagrams, always or in bursts, to one receiver or several.
#pragma once

#include "flow.h"

#include <optional>

class UdpFlow : public Flow
{
  public:
    UdpFlow(Input& in, Ports& ports) : Flow(in, ports), m_bytes(in.Integer("frame"))
    {
        m_gapSeconds = m_bytes * 8 / in.Number("rate");
        if (in.Take("bursts"))
        {
            m_burst.emplace(in, "burst");
            m_idle.emplace(in, "idle");
        }
    }

  private:
    void Start() override
    {
        m_nextSeconds = g_clock.Seconds(m_start);
        m_burstEndSeconds = m_burst ? m_nextSeconds + m_burst->Sample() : INFINITY;
        Emit();
    }

    void Emit()
    {
        Ticks now = Now();
        if (now >= m_stop)
        {
            return;
        }
        auto frame = std::make_unique<Frame>();
        frame->bytes = m_bytes;
        frame->source = m_address;
        frame->packet = ns3::Create<ns3::Packet>(m_bytes - PPP_BYTES);
        Send(std::move(frame), true);

        // The gap runs down only during bursts, so the mean rate is exact however short they are.
        m_nextSeconds += m_gapSeconds;
        while (m_nextSeconds >= m_burstEndSeconds && g_clock.Of(m_nextSeconds) <= g_clock.end)
        {
            double idleSeconds = m_idle->Sample();
            m_nextSeconds += idleSeconds;
            m_burstEndSeconds += idleSeconds + m_burst->Sample();
        }
        After(std::max<Ticks>(0, g_clock.Of(m_nextSeconds) - now), [this] { Emit(); });
    }

    void Take(Frame& frame, Receiver& receiver, Ticks now) override { receiver.Count(frame.bytes, now); }

    uint32_t m_address = NewAddress();
    uint32_t m_bytes;
    double m_gapSeconds;
    std::optional<Distribution> m_burst;
    std::optional<Distribution> m_idle;
    double m_nextSeconds = 0;
    double m_burstEndSeconds = 0;
};
