// Shares links among long-lived flows with SimGrid's LV08 model. The script lv08 builds and runs it.
//
// Reads:  LINKS FLOWS, then for each link BYTES_A_SECOND LATENCY, then for each flow TCP_GAMMA HOPS LINK...
//         Links 2i and 2i + 1 are the two directions of one cable.
// Prints: SimGrid's version, the seconds that starting and solving the flows took, and each flow's bytes a second.
#include <simgrid/s4u/Comm.hpp>
#include <simgrid/s4u/Engine.hpp>
#include <simgrid/s4u/Host.hpp>
#include <simgrid/s4u/Link.hpp>
#include <simgrid/s4u/NetZone.hpp>
#include <simgrid/version.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <map>

namespace sg = simgrid::s4u;

struct Flow
{
    double gamma;
    std::vector<int> links;
    sg::Host* from;
    sg::Host* to;
    sg::CommPtr transfer;
};

// SimGrid keeps one route for a pair of hosts, so a flow that takes another way gets copies of its hosts.
class Platform
{
  public:
    void AddLink(double bytesPerSecond, double latency)
    {
        auto* link = m_zone->create_link(std::to_string(m_links.size()), bytesPerSecond);
        m_links.push_back(link->set_latency(latency)->seal());
    }

    void Place(Flow& flow)
    {
        std::vector<int> back(flow.links.rbegin(), flow.links.rend());
        std::for_each(back.begin(), back.end(), [](int& link) { link ^= 1; });
        for (int copy = 0;; copy++)
        {
            flow.from = HostAt(flow.links.front(), copy);
            flow.to = HostAt(back.front(), copy);
            if (m_routes.try_emplace({flow.from, flow.to}, flow.links).first->second == flow.links)
            {
                m_routes.try_emplace({flow.to, flow.from}, back);
                return;
            }
        }
    }

    // The routing table is sized by the number of hosts, so routes come last.
    void Seal()
    {
        for (const auto& [ends, route] : m_routes)
        {
            std::vector<sg::LinkInRoute> links;
            for (int link : route)
            {
                links.emplace_back(m_links[link]);
            }
            m_zone->add_route(ends.first->get_netpoint(), ends.second->get_netpoint(), nullptr, nullptr, links, false);
        }
        m_zone->seal();
    }

  private:
    // A host is known by the link that leaves it.
    sg::Host* HostAt(int link, int copy)
    {
        sg::Host*& host = m_hosts[{link, copy}];
        if (!host)
        {
            host = m_zone->create_host(std::to_string(m_hosts.size()), 1.0)->seal();
        }
        return host;
    }

    sg::NetZone* m_zone = sg::create_full_zone("network");
    std::vector<sg::Link*> m_links;
    std::map<std::pair<int, int>, sg::Host*> m_hosts;
    std::map<std::pair<sg::Host*, sg::Host*>, std::vector<int>> m_routes;
};

int main(int argc, char** argv)
{
    std::ios::sync_with_stdio(false);
    xbt_log_control_set("root.thresh:warning");
    sg::Engine engine(&argc, argv);
    for (const char* setting : {
             "network/model:LV08",
             "network/crosstraffic:1",
             // Rates already count bits on the wire.
             "network/bandwidth-factor:1",
             // This only delays starts. With all at once SimGrid solves once; 0 would drop the weights.
             "network/latency-factor:1e-15",
         })
    {
        sg::Engine::set_config(setting);
    }

    Platform platform;
    size_t linkCount = 0;
    size_t flowCount = 0;
    double fastest = 0;
    std::cin >> linkCount >> flowCount;
    for (double rate, latency; linkCount-- > 0 && std::cin >> rate >> latency;)
    {
        platform.AddLink(rate, latency);
        fastest = std::max(fastest, rate);
    }
    std::vector<Flow> flows(flowCount);
    for (Flow& flow : flows)
    {
        size_t hops = 0;
        std::cin >> flow.gamma >> hops;
        flow.links.resize(hops);
        for (int& link : flow.links)
        {
            std::cin >> link;
        }
        platform.Place(flow);
    }
    platform.Seal();

    // No transfer ends within the simulated time, so what each has sent by then gives its steady rate.
    const double seconds = 1000;
    const uint64_t bytes = 2 * fastest * seconds;
    auto started = std::chrono::steady_clock::now();
    double gamma = 0;
    for (Flow& flow : flows)
    {
        // The window is one setting for all, but a transfer reads it only as it starts.
        if (flow.gamma != gamma)
        {
            gamma = flow.gamma;
            sg::Engine::set_config("network/TCP-gamma", gamma);
        }
        flow.transfer = sg::Comm::sendto_async(flow.from, flow.to, bytes);
    }
    engine.run_until(seconds);
    std::chrono::duration<double> taken = std::chrono::steady_clock::now() - started;

    std::cout.precision(12);
    std::cout << SIMGRID_VERSION_MAJOR << '.' << SIMGRID_VERSION_MINOR << ' ' << taken.count() << '\n';
    for (const Flow& flow : flows)
    {
        std::cout << (bytes - flow.transfer->get_remaining()) / seconds << '\n';
    }
    std::cout.flush();
    // SimGrid would complain about each unfinished transfer.
    std::_Exit(0);
}
