// What all flows share: their routes, the forwarding of their frames and the figures of each receiver.
#pragma once

#include "distribution.h"
#include "port.h"

#include <map>

using Ports = std::map<int, std::unique_ptr<Port>>;

// The figures of one row of the result.
struct Receiver
{
    double bits = 0;
    double firstHalfBits = 0;
    Histogram delay;
    Mean marking;
    // The serial number and sending time of each data frame that was lost in the measured time.
    std::vector<std::pair<uint64_t, Ticks>> lost;

    void Count(double wireBytes, Ticks now)
    {
        if (g_clock.Measures(now))
        {
            bits += wireBytes * 8;
            firstHalfBits += now - g_clock.warmup < g_clock.end - now ? wireBytes * 8 : 0;
        }
    }

    void Write(std::ostream& out, double sentFrames, bool ecnCapable)
    {
        std::sort(lost.begin(), lost.end());
        Mean gap;
        for (size_t i = 1; i < lost.size(); i++)
        {
            if (lost[i].first != lost[i - 1].first + 1)
            {
                gap.Add(lost[i].second - lost[i - 1].second);
            }
        }
        double seconds = g_clock.Seconds(g_clock.end - g_clock.warmup);
        out << " throughput_bps " << bits / seconds << " first_half_bps " << 2 * firstHalfBits / seconds
            << " delay_s " << g_clock.Seconds(delay.Average()) << " delay_p99_s "
            << g_clock.Seconds(delay.Quantile(0.99)) << " loss "
            << (sentFrames > 0 ? std::min(1.0, lost.size() / sentFrames) : NAN) << " loss_episode_frames "
            << (lost.empty() ? NAN : lost.size() / (gap.count + 1.0)) << " loss_gap_s " << g_clock.Seconds(gap.Value());
        if (ecnCapable)
        {
            out << " marking " << marking.Value();
        }
    }
};

// Reads a flow's routes and owns their hops.
class Routes
{
  public:
    Routes(Input& in, Ports& ports) : m_ports(ports), m_class(in.Integer("class"))
    {
        for (int receiver = 0; in.Take("receiver"); receiver++)
        {
            m_rows.push_back(in.Number());
            for (size_t route = 0; in.Take("route"); route++)
            {
                m_routes.resize(std::max(m_routes.size(), route + 1));
                m_routes[route].share = in.Number("share");
                m_routes[route].data = Read(in, "ports", m_routes[route].data, receiver);
                m_routes[route].back = in.Take("back") ? Read(in, "ports", {}, receiver) : std::vector<Hop*>{};
            }
        }
    }

    const std::vector<int>& Rows() const { return m_rows; }

    const std::vector<Hop*>& FirstHops(const Frame& frame) const
    {
        return frame.toSender ? m_routes[frame.route].back : m_routes[frame.route].data;
    }

    // Smooth weighted round robin.
    uint32_t Deal()
    {
        uint32_t best = 0;
        for (uint32_t route = 0; route < m_routes.size(); route++)
        {
            m_routes[route].credit += m_routes[route].share;
            best = m_routes[route].credit > m_routes[best].credit ? route : best;
        }
        m_routes[best].credit -= 1;
        return best;
    }

  private:
    struct Route
    {
        double share = 0;
        double credit = 0;
        std::vector<Hop*> data;
        std::vector<Hop*> back;
    };

    // Grafts a list of ports onto a tree of hops, so that receivers share the ports that they have in common.
    std::vector<Hop*> Read(Input& in, const std::string& name, std::vector<Hop*> roots, int receiver)
    {
        std::vector<Hop*>* level = &roots;
        for (int64_t hops = in.Integer(name); hops > 0; hops--)
        {
            auto known = m_ports.find(in.Number());
            if (known == m_ports.end() || !known->second->FifoFor(m_class))
            {
                Fail("a route uses a port that is not declared, or that has no queue for its class");
            }
            Port* port = known->second.get();
            auto shared = std::find_if(level->begin(), level->end(), [=](Hop* hop) { return hop->port == port; });
            Hop* hop = shared != level->end()
                           ? *shared
                           : level->emplace_back(&m_hops.emplace_back(Hop{port, port->FifoFor(m_class), {}, {}}));
            hop->receivers.push_back(receiver);
            level = &hop->next;
        }
        return roots;
    }

    Ports& m_ports;
    int m_class;
    std::vector<int> m_rows;
    std::vector<Route> m_routes;
    std::deque<Hop> m_hops;
};

inline void Forward(FramePtr frame, const std::vector<Hop*>& hops)
{
    for (size_t branch = 1; branch < hops.size(); branch++)
    {
        auto copy = std::make_unique<Frame>(*frame);
        copy->packet = frame->packet->Copy();
        copy->hop = hops[branch];
        hops[branch]->port->Offer(std::move(copy));
    }
    frame->hop = hops[0];
    hops[0]->port->Offer(std::move(frame));
}

class Flow
{
  public:
    Flow(Input& in, Ports& ports)
        : m_start(g_clock.Of(in.Number("start"))),
          m_stop(in.Take("stop") ? g_clock.Of(in.Number()) : NEVER),
          m_routes(in, ports),
          m_receivers(m_routes.Rows().size())
    {
        After(m_start, [this] { Start(); });
    }

    virtual ~Flow() = default;

    // Hands a frame to its host's port.
    void Send(FramePtr frame, bool isData)
    {
        frame->flow = this;
        if (frame->route == EVERY_ROUTE)
        {
            frame->route = m_routes.Deal();
        }
        if (isData)
        {
            frame->sent = Now();
            frame->serial = ++m_serial;
            m_sentFrames += g_clock.Measures(frame->sent);
            m_bitsSinceSample += frame->bytes * 8;
        }
        const std::vector<Hop*>& hops = m_routes.FirstHops(*frame);
        Forward(std::move(frame), hops);
    }

    void Deliver(Frame& frame)
    {
        Ticks now = Now();
        Receiver& receiver = m_receivers[frame.hop->receivers[0]];
        if (frame.serial && g_clock.Measures(now))
        {
            receiver.delay.Add(now - frame.sent);
            receiver.marking.Add(frame.ce);
        }
        Take(frame, receiver, now);
    }

    void Lose(const Frame& frame)
    {
        if (frame.serial && g_clock.Measures(Now()))
        {
            for (int receiver : frame.hop->receivers)
            {
                m_receivers[receiver].lost.emplace_back(frame.serial, frame.sent);
            }
        }
    }

    virtual void Sample(double stepSeconds)
    {
        m_traces["rate_bps"].push_back(std::exchange(m_bitsSinceSample, 0) / stepSeconds);
    }

    int Row() const { return m_routes.Rows().at(0); }

    virtual bool IsEcnCapable() const { return false; }

    virtual void Write(std::ostream& out)
    {
        for (size_t i = 0; i < m_receivers.size(); i++)
        {
            out << "flow " << m_routes.Rows()[i];
            m_receivers[i].Write(out, m_sentFrames, IsEcnCapable());
            WriteOwnFigures(out);
            out << '\n';
            for (const auto& [series, samples] : m_traces)
            {
                WriteTrace(out, series.c_str(), m_routes.Rows()[i], samples);
            }
        }
    }

  protected:
    virtual void Start() = 0;
    virtual void Take(Frame& frame, Receiver& receiver, Ticks now) = 0;

    virtual void WriteOwnFigures(std::ostream&) {}

    const Ticks m_start;
    const Ticks m_stop;
    std::map<std::string, std::vector<float>> m_traces;

  private:
    Routes m_routes;
    std::vector<Receiver> m_receivers;
    uint64_t m_serial = 0;
    double m_sentFrames = 0;
    double m_bitsSinceSample = 0;
};

// Holds each frame that a host receives for a random time, and keeps their order.
class HostJitter
{
  public:
    void Set(double seconds, size_t nodes)
    {
        m_seconds = seconds;
        m_hosts.resize(nodes);
        m_random = ns3::CreateObject<ns3::UniformRandomVariable>();
    }

    void Deliver(FramePtr frame)
    {
        if (m_seconds == 0)
        {
            frame->flow->Deliver(*frame);
            return;
        }
        Ticks now = Now();
        Ticks& last = m_hosts[frame->hop->port->To()];
        last = std::max(last, now + g_clock.Of(m_random->GetValue(0, m_seconds)));
        After(last - now, [held = frame.release()] {
            FramePtr owned(held);
            owned->flow->Deliver(*owned);
        });
    }

  private:
    double m_seconds = 0;
    Random m_random;
    std::vector<Ticks> m_hosts;
};

inline HostJitter g_jitter;

inline void Arrive(FramePtr frame)
{
    const std::vector<Hop*>& next = frame->hop->next;
    if (next.empty())
    {
        g_jitter.Deliver(std::move(frame));
    }
    else
    {
        Forward(std::move(frame), next);
    }
}

inline void Lose(const Frame& frame)
{
    frame.flow->Lose(frame);
}
