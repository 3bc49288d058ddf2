package flowgauge.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Traffic from one host to another, or for multicast UDP to several.
 *
 * @param paths the paths that its frames are dealt over by weight; empty to have it routed
 * @param startSeconds when it starts, or null for a seeded time early in the warm-up
 * @param stopSeconds when it stops, or infinity
 * @param requirements what it needs of the network
 */
public record Flow(
        String name,
        String from,
        List<String> to,
        Traffic traffic,
        int trafficClass,
        List<Path> paths,
        @Nullable Double startSeconds,
        double stopSeconds,
        List<Requirement> requirements) {
    public Flow {
        to = List.copyOf(to);
        paths = List.copyOf(paths);
        Check.name(name);
        Check.that(!to.isEmpty(), "to must name a host");
        Check.that(trafficClass >= 0, "class must be 0 or more");
        if (to.size() > 1) {
            Check.that(traffic instanceof Traffic.Udp, "only udp can have several receivers; name one host in 'to'");
            Check.that(paths.isEmpty(), "a multicast flow follows the routes; remove its path");
        }
        Check.time("start", startSeconds == null ? 0 : startSeconds);
        Check.that(stopSeconds > (startSeconds == null ? 0 : startSeconds), "stop must come after start");
        Check.that(
                traffic.kind() != Traffic.Kind.TRANSFER || Double.isInfinite(stopSeconds),
                "a transfer ends with its last byte; remove its stop");
        requirements = List.copyOf(requirements);
        for (Requirement each : requirements) {
            Check.that(
                    each.figure().appliesTo(traffic),
                    "a flow of type " + traffic.kind() + " has no " + each.figure() + "; remove it from require");
        }
    }

    /** Makes a flow that requires nothing. */
    public Flow(
            String name,
            String from,
            List<String> to,
            Traffic traffic,
            int trafficClass,
            List<Path> paths,
            @Nullable Double startSeconds,
            double stopSeconds) {
        this(name, from, to, traffic, trafficClass, paths, startSeconds, stopSeconds, List.of());
    }

    /** Returns a routed unicast flow of class 0 that runs throughout. */
    public static Flow of(String name, String from, String to, Traffic traffic) {
        return new Flow(name, from, List.of(to), traffic, 0, List.of(), null, Double.POSITIVE_INFINITY);
    }

    public Flow withTraffic(Traffic other) {
        return new Flow(name, from, to, other, trafficClass, paths, startSeconds, stopSeconds, requirements);
    }

    public Flow withClass(int other) {
        return new Flow(name, from, to, traffic, other, paths, startSeconds, stopSeconds, requirements);
    }

    public Flow withPaths(List<Path> other) {
        return new Flow(name, from, to, traffic, trafficClass, other, startSeconds, stopSeconds, requirements);
    }

    public Flow withTimes(@Nullable Double start, double stop) {
        return new Flow(name, from, to, traffic, trafficClass, paths, start, stop, requirements);
    }

    public Flow withRequirements(List<Requirement> other) {
        return new Flow(name, from, to, traffic, trafficClass, paths, startSeconds, stopSeconds, other);
    }

    /** The nodes of a pinned path, both ends included. */
    public record Path(List<String> nodes, double weight) {
        public Path {
            nodes = List.copyOf(nodes);
            Check.weight(weight);
        }
    }
}
