package flowgauge.scenario;

import java.util.ArrayList;
import java.util.List;

/** A network and its traffic, as the user describes them. One without flows is a topology. */
public record Scenario(
        String name,
        List<String> hosts,
        List<Switch> switches,
        Defaults defaults,
        List<Link> links,
        List<PortOverride> ports,
        List<Flow> flows,
        RunSettings run) {
    public Scenario {
        Check.name(name);
        hosts = List.copyOf(hosts);
        hosts.forEach(Check::name);
        switches = List.copyOf(switches);
        links = List.copyOf(links);
        ports = List.copyOf(ports);
        flows = List.copyOf(flows);
    }

    public static Builder builder(String name, Defaults defaults) {
        return new Builder(name, defaults);
    }

    public Scenario withName(String other) {
        return new Scenario(other, hosts, switches, defaults, links, ports, flows, run);
    }

    public Scenario withFlows(List<Flow> other) {
        return new Scenario(name, hosts, switches, defaults, links, ports, other, run);
    }

    public Scenario withRun(RunSettings other) {
        return new Scenario(name, hosts, switches, defaults, links, ports, flows, other);
    }

    /** Collects the parts of a scenario, filling in its defaults. */
    public static final class Builder {
        private final String name;
        private final Defaults defaults;
        private final List<String> hosts = new ArrayList<>();
        private final List<Switch> switches = new ArrayList<>();
        private final List<Link> links = new ArrayList<>();
        private final List<PortOverride> ports = new ArrayList<>();
        private final List<Flow> flows = new ArrayList<>();

        private Builder(String name, Defaults defaults) {
            this.name = name;
            this.defaults = defaults;
        }

        public Builder hosts(String... names) {
            hosts.addAll(List.of(names));
            return this;
        }

        public Builder switches(String... names) {
            List.of(names).forEach(each -> add(new Switch(each)));
            return this;
        }

        public Builder link(String a, String b) {
            return link(a, b, defaults.link());
        }

        public Builder link(String a, String b, LinkSettings settings) {
            return add(new Link(a, b, settings, 1));
        }

        /** Adds a long-lived TCP flow with the default settings. */
        public Builder tcp(String flow, String from, String to) {
            return add(Flow.of(flow, from, to, new Traffic.Bulk(defaults.tcp())));
        }

        public Builder add(Switch node) {
            switches.add(node);
            return this;
        }

        public Builder add(Link link) {
            links.add(link);
            return this;
        }

        public Builder add(PortOverride port) {
            ports.add(port);
            return this;
        }

        public Builder add(Flow flow) {
            flows.add(flow);
            return this;
        }

        public Scenario build() {
            return new Scenario(name, hosts, switches, defaults, links, ports, flows, RunSettings.DEFAULT);
        }
    }
}
