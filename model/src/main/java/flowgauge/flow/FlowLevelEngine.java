package flowgauge.flow;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.onoff.model.OnOffModel;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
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
    public Set<Feature> features() {
        return Feature.CLASSIC;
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
        Result.Builder result = hasOnOffSources(network)
                ? onOffModel().solve(network, run, flows -> new Equilibrium(network, flows, model))
                : new Timeline(network, run, model).solve();
        return result.engineSeconds((System.nanoTime() - start) / 1e9).build();
    }

    private static boolean hasOnOffSources(Network network) {
        for (Flow flow : network.scenario().flows()) {
            if (flow.traffic() instanceof Traffic.OnOff) {
                return true;
            }
        }
        return false;
    }

    private OnOffModel onOffModel() {
        if (model == FlowModel.REFINED) {
            return twoState ? OnOffModel.COUPLED_TWO_STATE : OnOffModel.COUPLED_THREE_STATE;
        }
        return twoState ? OnOffModel.TWO_STATE : OnOffModel.THREE_STATE;
    }
}
