package flowgauge.hunt;

import flowgauge.generate.Regime;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Limit;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** What is left in a shrunken scenario is what its error needs, and so tells one kind of find from another. */
final class Traits {
    private static final int LEAST_LONG_QUEUE = 30;

    private Traits() {}

    static Regime regime(Scenario scenario) {
        long limit = buffer(scenario.defaults()).amount();
        if (limit < LEAST_LONG_QUEUE) {
            return Regime.SHORT_QUEUES;
        }
        return limit < Long.MAX_VALUE || hasRandomLoss(scenario) ? Regime.LOSSY : Regime.LOSS_FREE;
    }

    /** Returns a name such as {@code loss-free-cross-traffic}. */
    static String kind(Scenario scenario) {
        List<String> words = new ArrayList<>(List.of(regime(scenario).toString()));
        if (hasCrossTraffic(Network.of(scenario))) {
            words.add("cross-traffic");
        }
        if (!scenario.ports().isEmpty()) {
            words.add("scheduler");
        }
        if (hasRandomLoss(scenario)) {
            words.add("random-loss");
        }
        if (scenario.flows().stream().anyMatch(flow -> flow.traffic() instanceof Traffic.Udp)) {
            words.add("udp");
        }
        List<TcpSettings> tcps = scenario.flows().stream()
                .flatMap(
                        flow -> flow.traffic() instanceof Traffic.OverTcp over ? Stream.of(over.tcp()) : Stream.empty())
                .toList();
        tcps.stream()
                .map(TcpSettings::variant)
                .filter(Traits::isTelling)
                .distinct()
                .sorted()
                .forEach(variant -> words.add(variant.toString()));
        if (tcps.stream().anyMatch(TcpSettings::ecn)) {
            words.add("ecn");
        }
        Stream.concat(
                        Stream.of(scenario.defaults().queue()),
                        scenario.ports().stream().map(PortOverride::queue).filter(Objects::nonNull))
                .flatMap(queue -> queue.leaves().stream())
                .map(fifo -> fifo.aqm().kind())
                .filter(kind -> kind != Aqm.Kind.DROP_TAIL)
                .distinct()
                .sorted()
                .forEach(kind -> words.add(kind.name().toLowerCase(Locale.ROOT).replace('_', '-')));
        return String.join("-", words);
    }

    /** Tells whether a variant has a congestion control other than Reno's. */
    private static boolean isTelling(TcpSettings.Variant variant) {
        return switch (variant) {
            case RENO, NEWRENO, SACK -> false;
            case CUBIC, BBR, DCTCP -> true;
        };
    }

    /** Returns the limit of the switches' queues, which a hunt keeps the same for all. */
    static Limit buffer(Defaults defaults) {
        return defaults.queue().leaves().get(0).limit();
    }

    private static boolean hasRandomLoss(Scenario scenario) {
        return scenario.links().stream().anyMatch(link -> link.settings().loss() > 0);
    }

    private static boolean hasCrossTraffic(Network network) {
        BitSet used = usedPorts(network);
        return used.stream().anyMatch(port -> used.get(Port.reverse(port)));
    }

    /** Returns the ports that carry data. */
    static BitSet usedPorts(Network network) {
        BitSet used = new BitSet();
        for (RoutedFlow flow : network.flows()) {
            Route route = flow.routes().get(0);
            for (int hop = 0; hop < route.hops(); hop++) {
                used.set(route.port(hop));
            }
        }
        return used;
    }
}
