package flowgauge.engine;

import flowgauge.routing.Network;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Switch;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A part of the scenario format that an engine must declare in {@link Engine#features} to be given it: anything beyond
 * long-lived NewReno and steady UDP through drop-tail queues.
 */
public enum Feature {
    RENO("TCP reno"),
    SACK("TCP sack"),
    CUBIC("TCP cubic"),
    ON_OFF_TCP("ON/OFF TCP sources"),
    ON_OFF_UDP("on/off UDP"),
    MULTICAST("multicast"),
    MULTIPATH("multipath"),
    START_STOP("start and stop times"),
    PRIORITY("a priority scheduler"),
    WFQ("a weighted scheduler"),
    SHAPING("shaping"),
    RED("RED"),
    BYTE_LIMIT("a queue limit in bytes"),
    SWITCH_PROFILE("a switch profile"),
    BBR("TCP bbr"),
    DCTCP("TCP dctcp"),
    ECN("ECN"),
    STEP_MARKING("ECN step marking"),
    CODEL("CoDel"),
    FQ_CODEL("FQ-CoDel"),
    TRANSFER("a single transfer"),
    ARRIVALS("Poisson arrivals"),
    EMPIRICAL("an empirical distribution");

    /** What Flowgauge 0.1 knew, and so all that an engine is given unless it declares more. It never grows. */
    public static final Set<Feature> CLASSIC = Set.copyOf(EnumSet.range(RENO, SWITCH_PROFILE));

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** Names each feature that a network uses beyond the supported ones, with its first place. */
    public static List<String> beyond(Network network, Set<Feature> supported) {
        Set<Feature> lacking = EnumSet.allOf(Feature.class);
        lacking.removeAll(supported);
        return refusals(network, lacking);
    }

    /** Names each of the lacking features that a network uses, with its first place. */
    public static List<String> refusals(Network network, Set<Feature> lacking) {
        if (lacking.isEmpty()) {
            return List.of();
        }
        Map<Feature, String> places = new EnumMap<>(Feature.class);
        for (Flow flow : network.scenario().flows()) {
            find(flow, feature -> places.computeIfAbsent(feature, unused -> "flow '" + flow.name() + "'"));
        }
        for (int i = 0; i < network.ports().size(); i++) {
            int port = i;
            find(
                    network.ports().get(port).queue(),
                    feature -> places.computeIfAbsent(feature, unused -> "port " + network.portName(port)));
        }
        for (Switch node : network.scenario().switches()) {
            if (node.profile() != null) {
                places.putIfAbsent(SWITCH_PROFILE, "switch '" + node.name() + "'");
            }
        }
        return places.entrySet().stream()
                .filter(use -> lacking.contains(use.getKey()))
                .map(use -> use.getKey().words + " (" + use.getValue() + ")")
                .toList();
    }

    private static void find(Flow flow, Consumer<Feature> found) {
        Traffic traffic = flow.traffic();
        of(traffic).ifPresent(found);
        if (traffic instanceof Traffic.OverTcp over) {
            of(over.tcp().variant()).ifPresent(found);
            if (over.tcp().ecn()) {
                found.accept(ECN);
            }
        }
        for (Distribution distribution : distributions(traffic)) {
            of(distribution).ifPresent(found);
        }
        if (flow.to().size() > 1) {
            found.accept(MULTICAST);
        }
        if (flow.paths().size() > 1) {
            found.accept(MULTIPATH);
        }
        if (flow.startSeconds() != null || Double.isFinite(flow.stopSeconds())) {
            found.accept(START_STOP);
        }
    }

    private static void find(Queue queue, Consumer<Feature> found) {
        if (queue.shapeBps() != Queue.UNSHAPED) {
            found.accept(SHAPING);
        }
        if (queue instanceof Queue.Scheduler scheduler) {
            found.accept(
                    switch (scheduler.discipline()) {
                        case PRIORITY -> PRIORITY;
                        case WFQ -> WFQ;
                    });
            scheduler.children().forEach(child -> find(child, found));
        } else if (queue instanceof Queue.Fifo fifo) {
            of(fifo.aqm()).ifPresent(found);
            if (fifo.limit().inBytes()) {
                found.accept(BYTE_LIMIT);
            }
        }
    }

    private static Optional<Feature> of(Traffic traffic) {
        return switch (traffic.kind()) {
            case BULK -> Optional.empty();
            case UDP -> Optional.ofNullable(((Traffic.Udp) traffic).bursts()).map(bursts -> ON_OFF_UDP);
            case ON_OFF -> Optional.of(ON_OFF_TCP);
            case TRANSFER -> Optional.of(TRANSFER);
            case ARRIVALS -> Optional.of(ARRIVALS);
        };
    }

    private static Optional<Feature> of(TcpSettings.Variant variant) {
        return switch (variant) {
            case NEWRENO -> Optional.empty();
            case RENO -> Optional.of(RENO);
            case SACK -> Optional.of(SACK);
            case CUBIC -> Optional.of(CUBIC);
            case BBR -> Optional.of(BBR);
            case DCTCP -> Optional.of(DCTCP);
        };
    }

    private static Optional<Feature> of(Aqm aqm) {
        return switch (aqm.kind()) {
            case DROP_TAIL -> Optional.empty();
            case RED -> Optional.of(RED);
            case STEP_MARKING -> Optional.of(STEP_MARKING);
            case CODEL -> Optional.of(CODEL);
            case FQ_CODEL -> Optional.of(FQ_CODEL);
        };
    }

    private static Optional<Feature> of(Distribution distribution) {
        return switch (distribution.kind()) {
            case CONSTANT, EXPONENTIAL, PARETO, POWER_TAIL -> Optional.empty();
            case EMPIRICAL -> Optional.of(EMPIRICAL);
        };
    }

    private static List<Distribution> distributions(Traffic traffic) {
        return switch (traffic.kind()) {
            case BULK, TRANSFER -> List.of();
            case UDP -> {
                Traffic.Bursts bursts = ((Traffic.Udp) traffic).bursts();
                yield bursts == null ? List.of() : List.of(bursts.burst(), bursts.idle());
            }
            case ON_OFF -> List.of(((Traffic.OnOff) traffic).size(), ((Traffic.OnOff) traffic).idle());
            case ARRIVALS -> List.of(((Traffic.Arrivals) traffic).size());
        };
    }
}
