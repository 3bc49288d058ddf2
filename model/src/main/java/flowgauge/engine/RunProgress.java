package flowgauge.engine;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Tells whoever started a simulation how many simulated seconds it has done. */
public final class RunProgress {
    private static final ThreadLocal<DoubleConsumer> LISTENER = ThreadLocal.withInitial(() -> seconds -> {});

    private RunProgress() {}

    /** Returns where an engine reports to. Ask on the thread that called {@link Engine#run}; any thread may report. */
    public static DoubleConsumer listener() {
        return LISTENER.get();
    }

    /** Does a run on this thread, and gives its reports to a listener. */
    public static <T> T watch(DoubleConsumer listener, Supplier<T> run) {
        DoubleConsumer outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return run.get();
        } finally {
            LISTENER.set(outer);
        }
    }
}
