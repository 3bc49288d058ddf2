package flowgauge.runner;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.RefusalException;

/**
 * Why an engine gave no result.
 *
 * @param refusal whether it cannot express the scenario, which is no error
 */
public record Failure(boolean refusal, String message) {
    public static Failure error(String message) {
        return new Failure(false, message);
    }

    /** Returns the failure that an engine threw. */
    public static Failure of(RuntimeException thrown) {
        return new Failure(thrown instanceof RefusalException, EngineException.describe(thrown));
    }

    /** Returns the failure of an engine that is not installed. */
    public static Failure absence(Engine engine) {
        return error(
                engine.name() + " is not available: " + engine.availability().detail());
    }

    public Failure withMessage(String other) {
        return new Failure(refusal, other);
    }
}
