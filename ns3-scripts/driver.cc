// Runs one Flowgauge scenario in ns-3.
//
//   driver SCENARIO RESULT
#include "transfers.h"
#include "udp.h"

#include "ns3/rng-seed-manager.h"

#include <chrono>

class Simulation
{
  public:
    explicit Simulation(Input& in)
    {
        if (in.Integer("flowgauge-ns3") != 2)
        {
            Fail("the scenario is for another version of this driver; emit it again");
        }
        double warmupSeconds = in.Number("warmup");
        g_clock.Set(warmupSeconds, in.Number("duration"));
        ns3::RngSeedManager::SetRun(in.Integer("seed"));
        m_traceSeconds = in.Number("trace");
        m_samples = in.Integer("samples");
        ReadNetwork(in);
        ReadFlows(in);
        in.Expect("end");
    }

    void Run()
    {
        auto started = std::chrono::steady_clock::now();
        ScheduleSample(1);
        ReportProgress(started);
        ns3::Simulator::Stop(ns3::TimeStep(g_clock.end + 1));
        ns3::Simulator::Run();
        m_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
    }

    void Write(std::ostream& out)
    {
        out.precision(9);
        out << "flowgauge-result 1\n";
        for (auto& flow : m_flows)
        {
            flow->Write(out);
        }
        bool ecn = std::any_of(m_flows.begin(), m_flows.end(), [](auto& flow) { return flow->IsEcnCapable(); });
        for (int index = 0; index < m_portCount; index++)
        {
            if (m_ports.count(index))
            {
                m_ports[index]->Write(out);
            }
            else
            {
                out << "port " << index << " utilisation 0 queue_frames 0 loss 0\n";
            }
            if (ecn)
            {
                out << "port " << index << " marking " << (m_ports.count(index) ? m_ports[index]->Marking() : 0) << '\n';
            }
        }
        m_transfers.Write(out);
        if (m_hasSources)
        {
            out << "active";
            for (double share : g_activeSources.Shares())
            {
                out << ' ' << share;
            }
            out << '\n';
        }
        out << "counter events " << ns3::Simulator::GetEventCount() << "\nseconds " << m_seconds << "\nend\n";
    }

  private:
    void ReadNetwork(Input& in)
    {
        std::vector<ns3::Ptr<ns3::Node>> nodes(in.Integer("nodes"));
        std::generate(nodes.begin(), nodes.end(), [] { return ns3::CreateObject<ns3::Node>(); });
        m_portCount = in.Integer("ports");
        g_jitter.Set(in.Number("host-jitter"), nodes.size());
        while (in.Take("port"))
        {
            int index = in.Number();
            auto from = nodes.at(in.Integer("from"));
            auto to = nodes.at(in.Integer("to"));
            m_ports[index] = std::make_unique<Port>(in, index, from, to);
        }
    }

    void ReadFlows(Input& in)
    {
        std::map<int, ListedFlow*> listed;
        while (in.Take("flow"))
        {
            if (in.Take("udp"))
            {
                m_flows.push_back(std::make_unique<UdpFlow>(in, m_ports));
            }
            else if (in.Take("onoff"))
            {
                m_flows.push_back(std::make_unique<OnOffFlow>(in, m_ports));
                m_hasSources = true;
            }
            else if (in.Take("transfer") || in.Take("arrivals"))
            {
                auto flow = std::make_unique<ListedFlow>(in, m_ports);
                listed[flow->Row()] = flow.get();
                m_flows.push_back(std::move(flow));
            }
            else
            {
                in.Expect("tcp");
                m_flows.push_back(std::make_unique<BulkFlow>(in, m_ports));
            }
        }
        m_transfers.Read(in, listed);
    }

    // Looks at the wall clock 200 times in a run, and writes the simulated time at most once a second.
    void ReportProgress(std::chrono::steady_clock::time_point written)
    {
        auto now = std::chrono::steady_clock::now();
        if (now - written >= std::chrono::seconds(1))
        {
            std::ofstream("progress.txt") << g_clock.Seconds(Now()) << '\n';
            written = now;
        }
        After(g_clock.end / 200 + 1, [this, written] { ReportProgress(written); });
    }

    void ScheduleSample(int64_t number)
    {
        if (number > m_samples)
        {
            return;
        }
        After(std::min(g_clock.end, g_clock.Of(number * m_traceSeconds)) - Now(), [this, number] {
            for (auto& flow : m_flows)
            {
                flow->Sample(m_traceSeconds);
            }
            for (auto& [index, port] : m_ports)
            {
                port->Sample();
            }
            ScheduleSample(number + 1);
        });
    }

    Ports m_ports;
    int m_portCount = 0;
    std::vector<std::unique_ptr<Flow>> m_flows;
    TransferList m_transfers;
    bool m_hasSources = false;
    double m_traceSeconds = 0;
    int64_t m_samples = 0;
    double m_seconds = 0;
};

int main(int argc, char** argv)
{
    if (argc != 3)
    {
        Fail("usage: driver SCENARIO RESULT");
    }
    Input in(argv[1]);
    Simulation simulation(in);
    simulation.Run();
    std::ofstream out(argv[2]);
    simulation.Write(out);
    out.close();
    if (!out)
    {
        Fail(std::string(argv[2]) + " cannot be written; check that the disk has room");
    }
    // Taking the simulation apart object by object would only cost time.
    std::_Exit(0);
}
