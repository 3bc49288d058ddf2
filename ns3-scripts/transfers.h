// Flows that open a connection for each transfer: ON/OFF sources, and the transfers that the scenario lists.
#pragma once

#include "tcp.h"

#include <set>

class ShortFlow : public TcpFlow
{
  public:
    using TcpFlow::TcpFlow;

  protected:
    std::shared_ptr<Connection> Begin(uint64_t bytes, uint32_t route)
    {
        m_active.Change(1, Now());
        return Connect(bytes, route);
    }

    virtual void Completed(const Connection& connection, Ticks now) = 0;

  private:
    void Take(Frame& frame, Receiver& receiver, Ticks now) override
    {
        bool wasComplete = frame.connection->IsComplete();
        TcpFlow::Take(frame, receiver, now);
        if (!wasComplete && frame.connection->IsComplete())
        {
            frame.connection->Close();
            m_active.Change(-1, now);
            Completed(*frame.connection, now);
        }
    }

    void WriteOwnFigures(std::ostream& out) override
    {
        TcpFlow::WriteOwnFigures(out);
        out << " active_flows " << m_active.Average();
    }

    Level m_active;
};

// The number of sources of all ON/OFF flows that are transferring.
inline Level g_activeSources;

class OnOffFlow : public ShortFlow
{
  public:
    OnOffFlow(Input& in, Ports& ports)
        : ShortFlow(in, ports), m_count(in.Integer("count")), m_size(in, "size"), m_idle(in, "idle")
    {
    }

    void Write(std::ostream& out) override
    {
        ShortFlow::Write(out);
        out << "finished " << Row();
        for (Ticks time : m_completionTimes)
        {
            out << ' ' << g_clock.Seconds(time);
        }
        out << "\nunfinished " << Row();
        for (Ticks opened : m_open)
        {
            out << ' ' << g_clock.Seconds(g_clock.end - opened);
        }
        out << '\n';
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
                Begin(std::clamp(std::round(m_size.Sample()), 1.0, 1e18), EVERY_ROUTE);
                m_open.insert(Now());
                g_activeSources.Change(1, Now());
            });
        }
    }

    void Completed(const Connection& connection, Ticks now) override
    {
        if (g_clock.Measures(now))
        {
            m_completionTimes.push_back(now - connection.Opened());
        }
        m_open.erase(m_open.find(connection.Opened()));
        g_activeSources.Change(-1, now);
        Idle();
    }

    int64_t m_count;
    Distribution m_size;
    Distribution m_idle;
    std::multiset<Ticks> m_open;
    std::vector<Ticks> m_completionTimes;
};

// A single transfer, or Poisson arrivals. Flowgauge draws them, so that every engine gets the same.
class ListedFlow : public ShortFlow
{
  public:
    using ShortFlow::ShortFlow;

    // Starts a transfer, and sets its completion time if it ends.
    void Play(uint64_t bytes, uint32_t route, double* seconds) { m_open[Begin(bytes, route).get()] = seconds; }

  private:
    void Start() override {}

    void Completed(const Connection& connection, Ticks now) override
    {
        *m_open.extract(&connection).mapped() = g_clock.Seconds(now - connection.Opened());
    }

    std::map<const Connection*, double*> m_open;
};

// The transfers of all listed flows, earliest first.
class TransferList
{
  public:
    void Read(Input& in, const std::map<int, ListedFlow*>& flowsByRow)
    {
        while (in.Take("transfer"))
        {
            auto flow = flowsByRow.find(in.Number());
            if (flow == flowsByRow.end())
            {
                Fail("a transfer names a row that is not of a listed flow");
            }
            m_transfers.push_back({flow->second, uint32_t(in.Integer("route")), g_clock.Of(in.Number("start")),
                                   uint64_t(in.Integer("size"))});
        }
        Schedule(0);
    }

    void Write(std::ostream& out) const
    {
        if (!m_transfers.empty())
        {
            out << "transfers";
            for (const Transfer& transfer : m_transfers)
            {
                out << ' ' << transfer.seconds;
            }
            out << '\n';
        }
    }

  private:
    struct Transfer
    {
        ListedFlow* flow;
        uint32_t route;
        Ticks start;
        uint64_t bytes;
        double seconds = INFINITY;
    };

    void Schedule(size_t index)
    {
        if (index < m_transfers.size())
        {
            After(std::max<Ticks>(0, m_transfers[index].start - Now()), [this, index] {
                Transfer& transfer = m_transfers[index];
                transfer.flow->Play(transfer.bytes, transfer.route, &transfer.seconds);
                Schedule(index + 1);
            });
        }
    }

    std::vector<Transfer> m_transfers;
};
