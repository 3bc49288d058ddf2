package flowgauge.compare;

import flowgauge.engine.Trace;
import flowgauge.engine.Trace.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How far the distribution of a window or a queue is from the reference's, after the warm-up: the earth mover's
 * distance as a part of the reference's mean. A mean below one segment or frame counts as one.
 *
 * @param index the flow or port
 */
public record TraceDistance(Series series, int index, double distance) {
    /** Returns the distance for each window and queue that both traces have. */
    public static List<TraceDistance> between(@Nullable Trace model, @Nullable Trace reference, double warmupSeconds) {
        List<TraceDistance> distances = new ArrayList<>();
        if (model == null || reference == null) {
            return distances;
        }
        for (Series series : List.of(Series.WINDOW, Series.QUEUE)) {
            int[] shared = reference.indexes(series);
            for (int index : model.indexes(series)) {
                if (Arrays.binarySearch(shared, index) >= 0) {
                    double[] ours = sorted(model, series, index, warmupSeconds);
                    double[] theirs = sorted(reference, series, index, warmupSeconds);
                    if (ours.length > 0 && theirs.length > 0) {
                        distances.add(new TraceDistance(series, index, distance(ours, theirs)));
                    }
                }
            }
        }
        return distances;
    }

    /** Returns the samples after the warm-up, least first. */
    public static double[] sorted(Trace trace, Series series, int index, double warmupSeconds) {
        float[] values = trace.values(series, index);
        return IntStream.range(0, values.length)
                .filter(sample -> trace.timeSeconds(sample) > warmupSeconds && !Float.isNaN(values[sample]))
                .mapToDouble(sample -> values[sample])
                .sorted()
                .toArray();
    }

    private static double distance(double[] model, double[] reference) {
        double moved = 0;
        for (int i = 0; i < reference.length; i++) {
            moved += Math.abs(model[(int) ((i + 0.5) * model.length / reference.length)] - reference[i]);
        }
        return moved / Math.max(reference.length, Arrays.stream(reference).sum());
    }
}
