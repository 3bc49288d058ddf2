package flowgauge.flow;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.util.List;
import java.util.Set;

/** An engine that solves a {@link FlowModel}. */
class FlowLevelEngine implements Engine {
    private static final String TWO_STATE = "two-state";

    private final FlowModel model;
    private final String description;
    private final boolean twoState;

    FlowLevelEngine(FlowModel model, String description) {
        this(model, description, false);
    }

    private FlowLevelEngine(FlowModel model, String description, boolean twoState) {
        this.model = model;
        this.description = description;
        this.twoState = twoState;
    }

    @Override
    public String name() {
        return twoState ? model.engineName() + ":" + TWO_STATE : model.engineName();
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Availability availability() {
        return Availability.builtIn();
    }

    @Override
    public List<String> unsupported(Network network) {
        return Feature.refusals(network, Set.of(Feature.ON_OFF_TCP));
    }

    @Override
    public Engine withArgument(String argument) {
        if (!argument.equals(TWO_STATE)) {
            throw new InputException("the engine '" + model.engineName() + "' has no option '" + argument
                    + "'; the only one is ':" + TWO_STATE + "', for ON/OFF sources without slow start");
        }
        return new FlowLevelEngine(model, description, true);
    }

    @Override
    public Result run(Network network, Run run) {
        long start = System.nanoTime();
        Result.Builder result = new Timeline(network, run, model).solve();
        return result.engineSeconds((System.nanoTime() - start) / 1e9).build();
    }
}
