package flowgauge.allocation;

import flowgauge.input.Spelling;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns the names in a matrix into hosts. Operators name routers, so a switch with one host stands for that host. */
final class Endpoints {
    private final Map<String, List<String>> hostsByName = new LinkedHashMap<>();

    Endpoints(Network topology) {
        List<String> names = topology.nodes();
        for (int node = 0; node < names.size(); node++) {
            hostsByName.put(
                    names.get(node),
                    new ArrayList<>(topology.isHost(node) ? names.subList(node, node + 1) : List.of()));
        }
        for (Port port : topology.ports()) {
            if (!topology.isHost(port.from()) && topology.isHost(port.to())) {
                hostsByName
                        .computeIfAbsent(names.get(port.from()), unused -> new ArrayList<>())
                        .add(names.get(port.to()));
            }
        }
    }

    String host(String name, Demand demand) {
        List<String> hosts = hostsByName.get(name);
        if (hosts == null) {
            throw demand.error("the topology has no node '" + Spelling.shorten(name) + "'; "
                    + Spelling.mend(name, hostsByName.keySet()));
        } else if (hosts.isEmpty()) {
            throw demand.error("'" + name + "' is a switch without a host; attach one to it in the topology");
        } else if (hosts.size() > 1) {
            throw demand.error("'" + name + "' is a switch with " + hosts.size() + " hosts; name one, such as '"
                    + hosts.get(0) + "'");
        }
        return hosts.get(0);
    }
}
