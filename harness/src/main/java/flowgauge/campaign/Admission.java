package flowgauge.campaign;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.runner.Failure;
import java.util.List;

/** Refuses a run that cannot be made, and says why. */
public final class Admission {
    private static final double MOST_TRACE_VALUES = 5e7;

    private Admission() {}

    /** Refuses a trace that would not fit in memory. */
    public static void requireModestTrace(Network network, Run run) {
        double values = run.traceSamples()
                * (3.0 * network.flows().size() + network.ports().size());
        if (values > MOST_TRACE_VALUES) {
            throw new InputException(network.scenario().name() + ": its trace would hold over "
                    + (long) MOST_TRACE_VALUES + " values; choose a longer --trace-step or a shorter run");
        }
    }

    /** Refuses a scenario that an engine cannot express. */
    public static void requireSupport(Engine engine, Network network, String file) {
        List<String> parts = Engines.refusals(engine, network);
        if (!parts.isEmpty()) {
            throw new InputException(file + ": " + new RefusalException(engine, String.join(", ", parts)).getMessage()
                    + "; change that or choose another engine");
        }
    }

    /** Refuses a topology, which has nothing to measure. */
    public static void requireFlows(Network network, String file) {
        if (network.flows().isEmpty()) {
            throw new InputException(file + ": has no flows; add some under 'flows', or with 'flowgauge allocate'");
        }
    }

    /** Fails if an engine is not installed. */
    public static void requirePresence(Engine engine) {
        if (!engine.availability().found()) {
            throw new EngineException(Failure.absence(engine).message());
        }
    }
}
