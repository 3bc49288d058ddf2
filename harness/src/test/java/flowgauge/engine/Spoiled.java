package flowgauge.engine;

import flowgauge.routing.Network;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A model that gives every figure of the embedded simulator, and so is right in each until a test spoils it. */
public final class Spoiled implements Engine {
    private static volatile UnaryOperator<Result> fault = UnaryOperator.identity();

    /** Runs an action while the model has a fault. */
    public static <T> T by(UnaryOperator<Result> spoil, Supplier<T> action) {
        fault = spoil;
        try {
            return action.get();
        } finally {
            fault = UnaryOperator.identity();
        }
    }

    /** Returns the fault that multiplies a figure; by NaN to leave it out. */
    public static UnaryOperator<Result> scaling(FlowMetric figure, double factor) {
        return right -> right.toBuilder()
                .put(
                        figure,
                        IntStream.range(0, right.flowCount())
                                .mapToDouble(flow -> factor * right.get(figure, flow))
                                .toArray())
                .build();
    }

    @Override
    public String name() {
        return "spoiled";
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
    public Set<Feature> features() {
        return Engines.named("packet").features();
    }

    @Override
    public List<String> knownDefects(Network network, String version, Result result) {
        return network.scenario().name().equals("defective") ? List.of("it miscounts") : List.of();
    }

    @Override
    public Result run(Network network, Run run) {
        return fault.apply(Engines.named("packet").run(network, run));
    }
}
