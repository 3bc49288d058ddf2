package flowgauge.flow;

import flowgauge.engine.Engine;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.stream.IntStream;

/** A scenario and its solution, read by names. */
public record Solved(Network network, Result result) {
    static final double FRAME_BITS = 12_304;
    static final double ACK_BITS = 672;

    /** Hosts a and b on one side of a link from s to t, and c and d on the other. */
    private static final String DUMBBELL = """
            name: test
            hosts: [a, b, c, d]
            switches: [s, t]
            links:
              - {between: [a, s], rate: 1Gbps}
              - {between: [b, s], rate: 1Gbps}
              - {between: [s, t]}
              - {between: [t, c], rate: 1Gbps}
              - {between: [t, d], rate: 1Gbps}
            """;

    static Solved of(FlowModel model, String yaml) {
        return of(model, ScenarioFile.parse("test.yaml", yaml));
    }

    public static Solved of(FlowModel model, Network network) {
        Engine engine = new FlowLevelEngine(model, "under test");
        return new Solved(network, engine.run(network, Run.of(network.scenario().run())));
    }

    public static Solved dumbbell(FlowModel model, String rest) {
        return of(model, DUMBBELL + rest);
    }

    public double mbps(int flow) {
        return result.throughputBps(flow) / 1e6;
    }

    double flow(FlowMetric metric, int flow) {
        return result.get(metric, flow);
    }

    public double port(PortMetric metric, String name) {
        return result.get(
                metric,
                IntStream.range(0, result.portCount())
                        .filter(port -> network.portName(port).equals(name))
                        .findFirst()
                        .orElseThrow());
    }
}
