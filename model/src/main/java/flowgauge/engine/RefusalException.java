package flowgauge.engine;

import flowgauge.input.InputException;

/**
 * An engine found only by running that it cannot express a scenario. It means the same as an answer from
 * {@link Engine#unsupported}, which is the better way where it can be had.
 */
public final class RefusalException extends InputException {
    /** Makes a refusal of the named parts of a scenario. */
    public RefusalException(Engine engine, String parts) {
        super(engine.name() + " cannot express " + parts);
    }
}
