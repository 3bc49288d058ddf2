package flowgauge.engine;

/** An engine is missing, crashed, ran out of time or did not converge. The message is fit to show as it is. */
public final class EngineException extends RuntimeException {
    public EngineException(String message) {
        super(message);
    }

    public EngineException(String message, Throwable cause) {
        super(message, cause);
    }
}
