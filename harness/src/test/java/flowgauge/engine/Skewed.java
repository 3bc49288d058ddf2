package flowgauge.engine;

import flowgauge.routing.Network;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The model flow-ack with its throughputs scaled, to stand for a model that someone has changed. */
public final class Skewed implements Engine {
    private static volatile double factor = 1;

    /** Runs an action while the model is wrong by a factor. */
    public static <T> T by(double wrongness, Supplier<T> action) {
        factor = wrongness;
        try {
            return action.get();
        } finally {
            factor = 1;
        }
    }

    @Override
    public String name() {
        return "skewed";
    }

    @Override
    public String description() {
        return "a model for tests";
    }

    @Override
    public Availability availability() {
        return Availability.builtIn();
    }

    @Override
    public List<String> unsupported(Network network) {
        return Feature.refusals(network, Set.of(Feature.MULTICAST));
    }

    @Override
    public Result run(Network network, Run run) {
        Result right = Engines.named("flow-ack").run(network, run);
        double[] scaled = IntStream.range(0, right.flowCount())
                .mapToDouble(flow -> factor * right.throughputBps(flow))
                .toArray();
        return right.toBuilder().put(FlowMetric.THROUGHPUT, scaled).build();
    }
}
