package flowgauge.hybrid;

import flowgauge.engine.Availability;
import flowgauge.engine.CodeHash;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The hybrid TCP model, whose cost follows the number of round trips instead of the number of frames. */
public final class HybridEngine implements Engine {
    /** Every step visits every flow, and every transfer adds steps, so the time grows with the square of this. */
    private static final int MOST_ON_OFF_FLOWS = 1000;

    @Override
    public String name() {
        return "hybrid";
    }

    @Override
    public String description() {
        return "hybrid TCP model: continuous rates, discrete drops";
    }

    @Override
    public Availability availability() {
        return Availability.builtIn();
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.of(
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
                Feature.BYTE_LIMIT);
    }

    @Override
    public List<String> unsupported(Network network) {
        List<String> parts = new ArrayList<>(Engine.super.unsupported(network));
        if (network.scenario().flows().stream()
                        .filter(flow -> flow.traffic() instanceof Traffic.OnOff)
                        .count()
                > MOST_ON_OFF_FLOWS) {
            parts.add("more than " + MOST_ON_OFF_FLOWS + " ON/OFF flows, which packet simulates faster");
        }
        return parts;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return availability().version() + "+" + CodeHash.of(HybridEngine.class);
    }

    @Override
    public Result run(Network network, Run run) {
        Result.Builder result = new Simulation(network, run).run();
        if (network.scenario().defaults().hostJitterSeconds() > 0) {
            result.note("host jitter counts as its mean delay");
        }
        if (network.flows().stream()
                .anyMatch(row -> row.routes().size() > 1 && row.flow().traffic() instanceof Traffic.OverTcp)) {
            result.note("the reordering of TCP over several paths is estimated from the difference of their delays");
        }
        return result.build();
    }
}
