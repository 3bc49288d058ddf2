package flowgauge.onoff;

import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A part of the measured time in which no flow starts or stops.
 *
 * @param weight its part of the measured time
 * @param rows the flows that run in it
 */
record Period(double weight, List<Integer> rows) {
    /** With more periods than this, time is cut evenly and each slice has the flows that run in its middle. */
    private static final int MOST = 64;

    static List<Period> of(Network network, Run run) {
        double from = run.warmupSeconds();
        double to = run.endSeconds();
        DoubleStream changes = network.flows().stream()
                .map(RoutedFlow::flow)
                .flatMapToDouble(flow -> DoubleStream.of(start(flow), flow.stopSeconds()))
                .filter(time -> time > from && time < to);
        double[] edges = DoubleStream.concat(DoubleStream.of(from, to), changes)
                .sorted()
                .distinct()
                .toArray();
        if (edges.length > MOST + 1) {
            edges = IntStream.rangeClosed(0, MOST)
                    .mapToDouble(i -> from + (to - from) * i / MOST)
                    .toArray();
        }
        List<Period> periods = new ArrayList<>();
        for (int i = 0; i + 1 < edges.length; i++) {
            periods.add(new Period(
                    (edges[i + 1] - edges[i]) / (to - from), running(network, (edges[i] + edges[i + 1]) / 2)));
        }
        return periods;
    }

    private static List<Integer> running(Network network, double seconds) {
        return IntStream.range(0, network.flows().size())
                .filter(row -> {
                    Flow flow = network.flows().get(row).flow();
                    return start(flow) <= seconds && seconds < flow.stopSeconds();
                })
                .boxed()
                .toList();
    }

    private static double start(Flow flow) {
        return Objects.requireNonNullElse(flow.startSeconds(), 0.0);
    }
}
