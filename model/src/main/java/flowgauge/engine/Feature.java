package flowgauge.engine;

import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Switch;
import flowgauge.scenario.Traffic;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A part of the scenario format that some engine may lack. */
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
    SWITCH_PROFILE("a switch profile");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** Names each of the lacking features that a network uses, with its first place, for {@link Engine#unsupported}. */
    public static List<String> refusals(Network network, Set<Feature> lacking) {
        Map<Feature, String> places = new EnumMap<>(Feature.class);
        for (Flow flow : network.scenario().flows()) {
            for (Feature feature : lacking) {
                if (feature.isIn(flow) && !places.containsKey(feature)) {
                    places.put(feature, "flow '" + flow.name() + "'");
                }
            }
        }
        for (int port = 0; port < network.ports().size(); port++) {
            for (Feature feature : lacking) {
                if (feature.isIn(network.ports().get(port).queue()) && !places.containsKey(feature)) {
                    places.put(feature, "port " + network.portName(port));
                }
            }
        }
        for (Switch node : network.scenario().switches()) {
            if (node.profile() != null && lacking.contains(SWITCH_PROFILE)) {
                places.putIfAbsent(SWITCH_PROFILE, "switch '" + node.name() + "'");
            }
        }
        return places.entrySet().stream()
                .map(use -> use.getKey().words + " (" + use.getValue() + ")")
                .toList();
    }

    private boolean isIn(Flow flow) {
        Traffic traffic = flow.traffic();
        return switch (this) {
            case RENO, SACK, CUBIC ->
                traffic instanceof Traffic.OverTcp over
                        && over.tcp().variant().name().equals(name());
            case ON_OFF_TCP -> traffic instanceof Traffic.OnOff;
            case ON_OFF_UDP -> traffic instanceof Traffic.Udp udp && udp.bursts() != null;
            case MULTICAST -> flow.to().size() > 1;
            case MULTIPATH -> flow.paths().size() > 1;
            case START_STOP -> flow.startSeconds() != null || Double.isFinite(flow.stopSeconds());
            default -> false;
        };
    }

    private boolean isIn(Queue queue) {
        if (this == SHAPING && queue.shapeBps() != Queue.UNSHAPED) {
            return true;
        }
        if (queue instanceof Queue.Scheduler scheduler) {
            return this == (scheduler.discipline() == Queue.Discipline.WFQ ? WFQ : PRIORITY)
                    || scheduler.children().stream().anyMatch(this::isIn);
        }
        Queue.Fifo fifo = (Queue.Fifo) queue;
        return (this == RED && fifo.red() != null)
                || (this == BYTE_LIMIT && fifo.limit().inBytes());
    }
}
