package flowgauge.engine;

import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Values sampled at even steps from the start of a run, the warm-up included. An engine fills it, then leaves it. */
public final class Trace {
    /** What is sampled. All but {@link #QUEUE} belong to flows. */
    public enum Series {
        /** The lesser of the congestion window and the window cap; for long-lived TCP only. */
        WINDOW("window_segments"),
        /** The sender's rate on the wire since the sample before. */
        RATE("rate_bps"),
        /** The latest round trip. */
        RTT("rtt_s"),
        /** The frames waiting at a port. */
        QUEUE("queue_frames");

        private final String column;

        Series(String column) {
            this.column = column;
        }

        /** Returns its name in CSV and JSON. */
        public String column() {
            return column;
        }
    }

    private final double stepSeconds;
    private final int samples;
    private final Map<Series, SortedMap<Integer, float[]>> series = new EnumMap<>(Series.class);

    public Trace(double stepSeconds, int samples) {
        this.stepSeconds = stepSeconds;
        this.samples = samples;
    }

    public double stepSeconds() {
        return stepSeconds;
    }

    public int samples() {
        return samples;
    }

    public double timeSeconds(int sample) {
        return (sample + 1) * stepSeconds;
    }

    /** Returns the samples of one flow or port, to fill or to read. They start at zero. */
    public float[] values(Series kind, int index) {
        return series.computeIfAbsent(kind, absent -> new TreeMap<>())
                .computeIfAbsent(index, absent -> new float[samples]);
    }

    /** Returns the indexes of the flows or ports that have a series, in order. */
    public int[] indexes(Series kind) {
        return series.getOrDefault(kind, new TreeMap<>()).keySet().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
