package flowgauge.flow;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.fct.CompletionModel;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.range.Ranges;
import flowgauge.input.InputException;
import flowgauge.onoff.model.OnOffModel;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** An engine that solves a {@link FlowModel}. */
class FlowLevelEngine implements Engine {
    private static final String TWO_STATE = "two-state";

    private final Setup setup;
    private final String name;
    private final String description;
    private final boolean twoState;

    FlowLevelEngine(FlowModel model, String description) {
        this(new Setup(model), model.engineName(), description, false);
    }

    FlowLevelEngine(Setup setup, String name, String description, boolean twoState) {
        this.setup = setup;
        this.name = name;
        this.description = description;
        this.twoState = twoState;
    }

    @Override
    public String name() {
        return name;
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
        Set<Feature> features = EnumSet.of(
                Feature.RENO,
                Feature.SACK,
                Feature.CUBIC,
                Feature.ON_OFF_TCP,
                Feature.ON_OFF_UDP,
                Feature.MULTICAST,
                Feature.MULTIPATH,
                Feature.START_STOP,
                Feature.PRIORITY,
                Feature.WFQ,
                Feature.SHAPING,
                Feature.RED,
                Feature.BYTE_LIMIT,
                Feature.SWITCH_PROFILE,
                Feature.EMPIRICAL);
        if (isRefined()) {
            features.addAll(Set.of(
                    Feature.BBR,
                    Feature.DCTCP,
                    Feature.ECN,
                    Feature.STEP_MARKING,
                    Feature.CODEL,
                    Feature.FQ_CODEL,
                    Feature.TRANSFER,
                    Feature.ARRIVALS));
        }
        return features;
    }

    @Override
    public List<String> unsupported(Network network) {
        return hasListedTransfers(network) ? CompletionModel.unsupported(network) : Feature.beyond(network, features());
    }

    private boolean hasListedTransfers(Network network) {
        return isRefined() && CompletionModel.appliesTo(network);
    }

    private boolean isRefined() {
        return setup.model() == FlowModel.REFINED;
    }

    @Override
    public Engine withArgument(String argument) {
        if (argument.equals(TWO_STATE)) {
            return new FlowLevelEngine(setup, name + ":" + argument, description, true);
        } else if (!isRefined() || !new File(argument).isFile()) {
            throw new InputException("the engine '" + name + "' has no option '" + argument + "'; write ':" + TWO_STATE
                    + "' for ON/OFF sources without slow start"
                    + (isRefined() ? ", or name a file that flowgauge calibrate wrote" : ""));
        }
        Setup own = new Setup(setup.model(), Constants.read(Path.of(argument)), true);
        return new FlowLevelEngine(own, name + ":" + argument, description, false);
    }

    @Override
    public Result run(Network network, Run run) {
        return run(network, run, (doubt, flow) -> {});
    }

    /** Solves a network, and shows the listener the doubt that each flow's range rests on. */
    public Result run(Network network, Run run, ObjIntConsumer<Doubt> listener) {
        Ranges ranges = isRefined() ? new Ranges(network, setup.fitted(), listener) : null;
        long start = System.nanoTime();
        Result.Builder result = withTransfers(network, run);
        if (result == null) {
            result = new Timeline(network, run, setup, ranges).solve();
        } else if (ranges != null) {
            ranges.addTransfers(result.build(), run);
        }
        return (ranges == null ? result : ranges.putInto(result))
                .engineSeconds((System.nanoTime() - start) / 1e9)
                .build();
    }

    /** Solves a network that has flows of transfers, or returns null if all are long-lived. */
    private Result.@Nullable Builder withTransfers(Network network, Run run) {
        if (hasListedTransfers(network)) {
            return CompletionModel.solve(network, run);
        }
        return hasOnOffSources(network)
                ? onOffModel().solve(network, run, flows -> new Equilibrium(network, flows, setup))
                : null;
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
        if (isRefined()) {
            return twoState ? OnOffModel.COUPLED_TWO_STATE : OnOffModel.COUPLED_THREE_STATE;
        }
        return twoState ? OnOffModel.TWO_STATE : OnOffModel.THREE_STATE;
    }
}
