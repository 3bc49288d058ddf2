package flowgauge.engine;

import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One replication's options. They take the place of the scenario's own {@code run} section.
 *
 * @param traceSeconds the time between samples of a {@link Trace}, or 0 for no trace
 * @param folder where an external engine keeps its input and logs, or null for a temporary folder
 * @param timeoutSeconds the longest that it may take on the clock, or infinity
 * @param memoryBytes the most memory that an external engine may take, or 0 for no cap
 */
public record Run(
        double warmupSeconds,
        double durationSeconds,
        long seed,
        double traceSeconds,
        @Nullable Path folder,
        double timeoutSeconds,
        long memoryBytes) {
    /** Returns the first replication of a scenario's own settings, without trace or limits. */
    public static Run of(RunSettings settings) {
        return new Run(
                settings.warmupSeconds(),
                settings.durationSeconds(),
                settings.seed(),
                0,
                null,
                Double.POSITIVE_INFINITY,
                0);
    }

    public Run withSeed(long other) {
        return new Run(warmupSeconds, durationSeconds, other, traceSeconds, folder, timeoutSeconds, memoryBytes);
    }

    public Run withTrace(double seconds) {
        return new Run(warmupSeconds, durationSeconds, seed, seconds, folder, timeoutSeconds, memoryBytes);
    }

    public Run withFolder(Path other) {
        return new Run(warmupSeconds, durationSeconds, seed, traceSeconds, other, timeoutSeconds, memoryBytes);
    }

    public Run withLimits(double seconds, long bytes) {
        return new Run(warmupSeconds, durationSeconds, seed, traceSeconds, folder, seconds, bytes);
    }

    /** Returns a replication of this run, counted from 0. Each adds 1 to the seed, and only the first is traced. */
    public Run replication(int index) {
        return index == 0 ? this : withSeed(seed + index).withTrace(0);
    }

    public double endSeconds() {
        return warmupSeconds + durationSeconds;
    }

    /** Returns the number of samples in a trace. Sample {@code i} is taken at {@code (i + 1) * traceSeconds}. */
    public int traceSamples() {
        return traceSeconds > 0 ? (int) (endSeconds() / traceSeconds + 1e-9) : 0;
    }

    /**
     * Returns when a flow starts in every engine: at its own time, or within the first tenth of the warm-up. The draw
     * depends on the seed and the flow's name alone, so adding a flow moves no other.
     */
    public double startSeconds(Flow flow) {
        Double given = flow.startSeconds();
        if (given != null) {
            return given;
        }
        long stream = new SplittableRandom(seed).nextLong() + flow.name().hashCode();
        return new SplittableRandom(stream).nextDouble() * Math.min(warmupSeconds, flow.stopSeconds()) / 10;
    }
}
