package flowgauge.hunt;

import flowgauge.generate.Dice;
import flowgauge.generate.Regime;
import flowgauge.routing.InvalidScenarioException;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A scenario that is being changed. Its nodes are whatever its links join. */
final class Draft {
    /** More UDP than this share of a link could outgrow its class, and with it an unlimited queue. */
    private static final double MOST_UDP = 0.32;

    /** Arrivals that offer more than this share would, beside that UDP, pile up for ever. */
    private static final double MOST_ARRIVALS = 0.5;

    final List<String> hosts;
    final List<Link> links;
    final List<PortOverride> ports;
    final List<Flow> flows;
    Defaults defaults;
    private final Scenario original;

    private Draft(Scenario scenario) {
        original = scenario;
        hosts = new ArrayList<>(scenario.hosts());
        links = new ArrayList<>(scenario.links());
        ports = new ArrayList<>(scenario.ports());
        flows = new ArrayList<>(scenario.flows());
        defaults = scenario.defaults();
    }

    /** Returns the changed scenario without its unused parts, unless it is broken, out of range or as it was. */
    static Optional<Scenario> edit(Scenario scenario, Consumer<Draft> change) {
        Draft draft = new Draft(scenario);
        change.accept(draft);
        try {
            BitSet used = Traits.usedPorts(Network.of(draft.build()));
            List<Link> kept = IntStream.range(0, draft.links.size())
                    .filter(link -> used.get(2 * link) || used.get(2 * link + 1))
                    .mapToObj(draft.links::get)
                    .toList();
            draft.links.retainAll(kept);
            Scenario changed = draft.build();
            return Optional.of(changed).filter(result -> !result.equals(scenario) && inRange(Network.of(result)));
        } catch (InvalidScenarioException e) {
            return Optional.empty();
        }
    }

    private Scenario build() {
        Set<String> joined = new HashSet<>();
        links.forEach(link -> joined.addAll(List.of(link.a(), link.b())));
        // Exact timing locks flows out of a drop-tail queue, which would pass for the model's error.
        boolean drops = !Traits.buffer(defaults).isUnlimited();
        double jitter = drops ? Dice.round(8.0 * Wire.FULL_FRAME_BYTES / slowestBps(links)) : 0;
        return new Scenario(
                original.name(),
                hosts.stream().filter(joined::contains).toList(),
                joined.stream()
                        .filter(node -> !hosts.contains(node))
                        .sorted()
                        .map(Switch::new)
                        .toList(),
                defaults.withHostJitter(jitter),
                links,
                ports.stream()
                        .filter(port -> links.stream().anyMatch(link -> joins(link, port)))
                        .toList(),
                flows,
                original.run());
    }

    private static boolean inRange(Network network) {
        Scenario scenario = network.scenario();
        double udpBps = scenario.flows().stream()
                .mapToDouble(flow -> flow.traffic() instanceof Traffic.Udp udp ? udp.rateBps() : 0)
                .sum();
        double arrivalsBps = scenario.flows().stream()
                .mapToDouble(flow -> flow.traffic() instanceof Traffic.Arrivals arrivals ? arrivals.loadBps() : 0)
                .sum();
        boolean lossy = Traits.regime(scenario) == Regime.LOSSY;
        return !scenario.flows().isEmpty()
                && arrivalsBps <= MOST_ARRIVALS * slowestBps(scenario.links())
                && udpBps <= MOST_UDP * slowestBps(scenario.links())
                && network.flows().stream()
                        .mapToDouble(flow -> propagationSeconds(network, flow))
                        .allMatch(roundTrip -> roundTrip <= 0.2 && (roundTrip >= 0.001 || !lossy));
    }

    private static double propagationSeconds(Network network, RoutedFlow flow) {
        Route route = flow.routes().get(0);
        return IntStream.range(0, route.hops())
                .mapToDouble(
                        hop -> 2 * network.ports().get(route.port(hop)).link().delaySeconds())
                .sum();
    }

    static double slowestBps(List<Link> links) {
        return links.stream()
                .mapToDouble(link -> link.settings().rateBps())
                .min()
                .orElse(LinkSettings.DEFAULT.rateBps());
    }

    private static boolean joins(Link link, PortOverride port) {
        return Set.of(link.a(), link.b()).equals(Set.of(port.from(), port.to()));
    }

    boolean isTrunk(Link link) {
        return !hosts.contains(link.a()) && !hosts.contains(link.b());
    }

    /** Changes a link. Its shapers were sized for its rate, so they go if that changes. */
    void set(int index, LinkSettings settings) {
        Link link = links.get(index);
        if (settings.rateBps() != link.settings().rateBps()) {
            ports.removeIf(port -> joins(link, port));
        }
        links.set(index, new Link(link.a(), link.b(), settings, link.weight()));
    }

    /** Moves everything at one node to another, and drops the links that this makes pointless. */
    void merge(String gone, String kept) {
        UnaryOperator<String> rename = node -> node.equals(gone) ? kept : node;
        Set<Set<String>> seen = new HashSet<>();
        List<Link> moved = links.stream()
                .filter(link -> !rename.apply(link.a()).equals(rename.apply(link.b())))
                .map(link -> new Link(rename.apply(link.a()), rename.apply(link.b()), link.settings(), link.weight()))
                .filter(link -> seen.add(Set.of(link.a(), link.b())))
                .toList();
        links.clear();
        links.addAll(moved);
        ports.removeIf(port -> rename.apply(port.from()).equals(rename.apply(port.to())));
        ports.replaceAll(port ->
                new PortOverride(rename.apply(port.from()), rename.apply(port.to()), null, null, null, port.queue()));
        flows.replaceAll(flow -> between(
                flow,
                flow.name(),
                rename.apply(flow.from()),
                rename.apply(flow.to().get(0))));
    }

    /** Changes every queue of the switches. */
    void changeFifos(UnaryOperator<Queue.Fifo> change) {
        defaults = defaults.withQueue(changed(defaults.queue(), change));
        ports.replaceAll(port ->
                PortOverride.queue(port.from(), port.to(), changed(Objects.requireNonNull(port.queue()), change)));
    }

    private static Queue changed(Queue queue, UnaryOperator<Queue.Fifo> change) {
        return queue instanceof Queue.Scheduler node
                ? new Queue.Scheduler(
                        node.discipline(),
                        node.children().stream()
                                .map(child -> changed(child, change))
                                .toList(),
                        node.weight(),
                        node.shapeBps())
                : change.apply((Queue.Fifo) queue);
    }

    /** Changes the settings of a flow if it is TCP of a kind that a hunt draws. */
    static Flow withTcp(Flow flow, UnaryOperator<TcpSettings> change) {
        Traffic traffic = flow.traffic();
        return flow.withTraffic(
                switch (traffic.kind()) {
                    case BULK -> new Traffic.Bulk(change.apply(((Traffic.Bulk) traffic).tcp()));
                    case ARRIVALS -> {
                        Traffic.Arrivals arrivals = (Traffic.Arrivals) traffic;
                        yield new Traffic.Arrivals(change.apply(arrivals.tcp()), arrivals.loadBps(), arrivals.size());
                    }
                    case UDP, ON_OFF, TRANSFER -> traffic;
                });
    }

    static Flow between(Flow like, String name, String from, String to) {
        return Flow.of(name, from, to, like.traffic()).withClass(like.trafficClass());
    }
}
