package flowgauge.gate;

import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/**
 * How one figure's error moved from the baseline's model to today's. Both are held against today's reference, so new
 * seeds or another simulator cannot by themselves move it. Positive moves are for the worse.
 *
 * @param now today's figures
 * @param old the baseline's figure
 * @param before the error of the baseline's figure, or NaN where the reference has none
 * @param certain the part of the move that the noise of neither side can explain
 * @param possible the move if the truth lies at the unkindest end of the reference's interval
 */
record Shift(Reading now, double old, double before, double after, double certain, double possible) {
    /** A model that moves further than this is never called unchanged, however noisy it is. */
    private static final double MOST_EXCUSED = 0.5;

    /**
     * Returns the shift of each figure that the model gave both times.
     *
     * @param narrowing scales the reference's intervals, to find what more replications would tell
     */
    static List<Shift> of(Pairing pairing, Series series, Snapshot before, Snapshot after, double narrowing) {
        List<Shift> shifts = new ArrayList<>();
        List<Reading> readings = series.readings(pairing);
        for (int index = 0; index < readings.size(); index++) {
            int row = index;
            Reading reading = readings.get(row);
            double old = before.values().get(row);
            double now = after.values().get(row);
            DoubleBinaryOperator error = (model, truth) -> series.logError(pairing, row, model, truth);
            double truth = reading.reference();
            double least;
            double most;
            if (Double.isNaN(truth) || !reading.enoughSamples()) {
                most = move(0, error.applyAsDouble(now, old));
                least = -most;
            } else {
                // The move is monotonic in the reference, so the ends of its interval bound it.
                double floor = series.metric().floor();
                double doubt = Math.exp(narrowing * reading.referenceNoise());
                double[] ends = DoubleStream.of((truth + floor) / doubt - floor, (truth + floor) * doubt - floor)
                        .map(end -> move(error.applyAsDouble(old, end), error.applyAsDouble(now, end)))
                        .toArray();
                least = Math.min(ends[0], ends[1]);
                most = Math.max(ends[0], ends[1]);
            }
            double noise = before.noise(row) + after.noise(row);
            double excused =
                    noise >= Snapshot.UNKNOWN_NOISE ? 2 * Snapshot.LOSS_FREE_NOISE : Math.min(noise, MOST_EXCUSED);
            if (!Double.isNaN(most)) {
                shifts.add(new Shift(
                        reading,
                        old,
                        error.applyAsDouble(old, truth),
                        error.applyAsDouble(now, truth),
                        Math.max(0, least - noise) + Math.min(0, most + noise),
                        Math.max(0, most - excused) + Math.min(0, most + noise)));
            }
        }
        return shifts;
    }

    /** Starving counts as a large but finite move, so that it can be weighed against noise. */
    private static double move(double before, double after) {
        double largest = Snapshot.UNKNOWN_NOISE / 2;
        return Math.min(after, largest) - Math.min(before, largest);
    }
}
