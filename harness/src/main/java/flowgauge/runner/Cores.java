package flowgauge.runner;

import flowgauge.engine.EngineException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Admits runs to this machine by the part of a core that each needs, and repeats those that it disturbed. */
public final class Cores {
    /** Each run in real time has threads and sockets of its own, however little it computes. */
    private static final int MOST_AT_ONCE = 32;

    private static final int PARTS = 1000;

    private final int count;
    private final Semaphore free;

    public Cores(int count) {
        this.count = count;
        free = new Semaphore(count * PARTS, true);
    }

    /** Returns how many threads keep the cores busy with runs of a need. */
    public int threads(double need) {
        return (int) Math.max(count, Math.min(MOST_AT_ONCE, count / need));
    }

    /** Does a run once there is room. One that is voided gets a second attempt with more room, and a third alone. */
    public <T> T run(double need, Supplier<T> run) {
        for (double room : new double[] {need, 2 * need}) {
            try {
                return admit(room, run);
            } catch (EngineException e) {
                if (!e.isVoided()) {
                    throw e;
                }
            }
        }
        return admit(count, run);
    }

    private <T> T admit(double need, Supplier<T> run) {
        int parts = (int) Math.ceil(PARTS * Math.min(count, need));
        try {
            free.acquire(parts);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EngineException("the run was interrupted", e);
        }
        try {
            return run.get();
        } finally {
            free.release(parts);
        }
    }
}
