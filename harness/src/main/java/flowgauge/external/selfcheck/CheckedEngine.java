package flowgauge.external.selfcheck;

import flowgauge.engine.Engine;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.util.List;

/** An engine that drives a simulator installed by the user, each build of which must first pass a {@link SelfCheck}. */
public interface CheckedEngine extends Engine {
    /** Does what {@link #run} does, without the self-check. */
    Result simulate(Network network, Run run);

    /** Returns the versions of the simulator on which this engine's tests have been run. */
    List<String> testedVersions();

    @Override
    default Result run(Network network, Run run) {
        return SelfCheck.standard().run(this, network, run);
    }

    @Override
    default boolean simulates() {
        return true;
    }
}
