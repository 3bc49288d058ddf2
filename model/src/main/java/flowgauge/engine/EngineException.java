package flowgauge.engine;

import flowgauge.input.InputException;

/** An engine is missing, crashed, ran out of time or did not converge. The message is fit to show as it is. */
public final class EngineException extends RuntimeException {
    private boolean voided;

    public EngineException(String message) {
        super(message);
    }

    public EngineException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the failure of a run in real time that the machine disturbed, and that is worth another attempt. */
    public static EngineException voided(String message) {
        EngineException failure = new EngineException(message);
        failure.voided = true;
        return failure;
    }

    public boolean isVoided() {
        return voided;
    }

    /** Returns what to tell users of anything that an engine threw, so that even a fault in it fails only one case. */
    public static String describe(RuntimeException thrown) {
        boolean meant = thrown instanceof EngineException || thrown instanceof InputException;
        return meant ? String.valueOf(thrown.getMessage()) : "crashed with " + thrown + "; see 'flowgauge run --debug'";
    }
}
