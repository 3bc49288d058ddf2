package flowgauge.process;

import flowgauge.engine.Result;
import java.nio.file.Path;
import java.util.List;

/**
 * A program that has ended.
 *
 * @param exitCode its exit code, or 128 and the number of the signal that ended it
 * @param output the file that holds its standard output
 * @param errors the file that holds its standard error
 * @param cpuSeconds its user and system time with its children's, or NaN
 * @param peakMemoryBytes the most resident memory of any one of its processes, or NaN
 * @param notes what could not be enforced or measured
 */
public record Finished(
        int exitCode, Path output, Path errors, double cpuSeconds, double peakMemoryBytes, List<String> notes) {
    static final int SIGNALLED = 128;

    /** Adds the counters {@code cpu_seconds} and {@code peak_memory_bytes}, or a note on why they are missing. */
    public Result.Builder addTo(Result.Builder result) {
        notes.forEach(result::note);
        if (!Double.isNaN(cpuSeconds)) {
            result.counter("cpu_seconds", cpuSeconds).counter("peak_memory_bytes", peakMemoryBytes);
        }
        return result;
    }

    /** Returns the line of its logs that best says what went wrong, or nothing. */
    public String errorLine() {
        return ErrorLine.of(errors, output);
    }
}
