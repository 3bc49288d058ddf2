package flowgauge.packet;

import flowgauge.engine.Availability;
import flowgauge.engine.CodeHash;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import java.util.Set;

/** The embedded packet simulator. It expresses every scenario, and the same seed gives the same result. */
public final class PacketEngine implements Engine {
    @Override
    public String name() {
        return "packet";
    }

    @Override
    public String description() {
        return "the embedded packet simulator";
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
    public Result run(Network network, Run run) {
        if (run.endSeconds() > Ticks.MOST_SECONDS) {
            throw new InputException(
                    "packet simulates at most " + Ticks.MOST_SECONDS + "s; shorten the warm-up or the duration");
        }
        Result.Builder result = new Simulation(network, run).run();
        for (Switch node : network.scenario().switches()) {
            SwitchProfile profile = node.profile();
            if (profile != null && profile.form() == SwitchProfile.Form.APPROXIMATE) {
                result.note("a switch in the approximate form estimates each frame's latency from recent ones");
            } else if (profile != null && profile.form() == SwitchProfile.Form.AGGREGATED) {
                result.note("a switch in the aggregated form derives loss and latency from the arrival rate,"
                        + " which suits steady UDP but not TCP or bursts");
            }
        }
        return result.build();
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return availability().version() + "+" + CodeHash.of(PacketEngine.class);
    }

    @Override
    public int referenceRank() {
        return 4;
    }

    @Override
    public double secondsPerFrameHop() {
        return 5e-8;
    }
}
