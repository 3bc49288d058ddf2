package flowgauge.hybrid;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.stream.IntStream;

/** Runs the hybrid engine on scenarios written in YAML. */
final class Runs {
    /** The port from {@code left} to {@code right} in {@link #dumbbell}. */
    static final int BOTTLENECK = 0;

    private Runs() {}

    /** Returns hosts a and b on the left and c and d on the right, on links so fast that they add no delay. */
    static String dumbbell(String bottleneck, String rest) {
        return """
                hosts: [a, b, c, d]
                switches: [left, right]
                links:
                  - {between: [left, right], %s}
                  - {between: [a, left], rate: 1000Gbps, delay: 0s}
                  - {between: [b, left], rate: 1000Gbps, delay: 0s}
                  - {between: [right, c], rate: 1000Gbps, delay: 0s}
                  - {between: [right, d], rate: 1000Gbps, delay: 0s}
                """.formatted(bottleneck) + rest;
    }

    static Network network(String yaml) {
        return ScenarioFile.parse("test.yaml", yaml);
    }

    static Result run(String yaml) {
        return traced(yaml, 0);
    }

    static Result traced(String yaml, double stepSeconds) {
        Network network = network(yaml);
        return new HybridEngine().run(network, Run.of(network.scenario().run()).withTrace(stepSeconds));
    }

    /** Returns the first sample after each cut of a flow's window. */
    static int[] cuts(Result result, int flow) {
        float[] window = result.trace().values(Trace.Series.WINDOW, flow);
        return IntStream.range(1, window.length)
                .filter(i -> window[i] < 0.8 * window[i - 1])
                .toArray();
    }
}
