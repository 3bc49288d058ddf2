package flowgauge.gate;

import flowgauge.compare.Change;
import flowgauge.compare.Change.Kind;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import flowgauge.stats.Completion;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Holds one {@link Series} of one comparison against the baseline's. */
record SeriesCheck(Pairing pairing, Series series, Snapshot before, Snapshot after, double tolerance) {
    /** One flow may move this many times as far as the mean of a case. */
    private static final double FLOW_FACTOR = 5;

    private static final int MOST_REPLICATIONS = 1000;

    /** Returns how the series changed, or nothing if it did not. */
    Optional<Change> change() {
        Optional<Change> lacking = lacking();
        List<Shift> shifts = shifts(1);
        if (lacking.isPresent() || shifts.isEmpty()) {
            return lacking;
        } else if (exceeds(shifts, Shift::certain)) {
            return Optional.of(change(Kind.REGRESSED, shifts, moved(largest(shifts, Shift::certain))));
        } else if (exceeds(shifts, Shift::possible)) {
            Shift most = largest(shifts, Shift::possible);
            Metric metric = series.metric();
            return Optional.of(change(
                    Kind.UNJUDGED,
                    shifts,
                    metric.label() + " of " + most.now().subject() + " changed from " + metric.show(most.old()) + " to "
                            + metric.show(most.now().model()) + " and cannot be judged: " + obstacle(most.now())));
        } else if (exceeds(shifts, shift -> -shift.certain())) {
            return Optional.of(change(Kind.IMPROVED, shifts, moved(largest(shifts, shift -> -shift.certain()))));
        }
        return Optional.empty();
    }

    /** Finds a figure that the model no longer gives. Where the seed matters, one flow may lack it by chance. */
    private Optional<Change> lacking() {
        String needed = " no " + series.metric().figure().column();
        Measurement model = pairing.model();
        if (series.bySize() && pairing.transfers() == null) {
            boolean byModel = model.transferSeconds().isEmpty();
            return Optional.of(change(
                    byModel ? Kind.REGRESSED : Kind.UNJUDGED,
                    List.of(),
                    (byModel ? model : pairing.reference()).engine() + " gives" + needed
                            + " by size class, which the baseline has"));
        }
        List<Reading> readings = series.readings(pairing);
        boolean byChance = (model.simulated() || Completion.areListedIn(pairing.network()))
                && readings.stream().anyMatch(each -> !Double.isNaN(each.model()));
        return IntStream.range(0, byChance ? 0 : readings.size())
                .filter(row -> !before.values().get(row).isNaN()
                        && Double.isNaN(readings.get(row).model()))
                .mapToObj(row -> change(
                        Kind.REGRESSED,
                        List.of(),
                        model.engine() + " gives" + needed + " for "
                                + readings.get(row).subject() + ", which the baseline has"))
                .findFirst();
    }

    private String obstacle(Reading reading) {
        Measurement reference = pairing.reference();
        if (Double.isNaN(reading.reference())) {
            return reference.engine() + " gives no " + series.metric().figure().column();
        } else if (!reading.enoughSamples()) {
            return "too few samples; raise --duration";
        } else if (!isDecided(0)) {
            return "the model's own seeds may explain it; use "
                    + (pairing.model().simulated() ? "more --replications" : "one --seed")
                    + " for the baseline and the check";
        }
        for (int count = reference.replications() + 1;
                reference.replications() > 1 && count <= MOST_REPLICATIONS;
                count += 1 + count / 10) {
            if (isDecided(Sample.narrowing(reference.replications(), count))) {
                return "the reference is too noisy; about " + count + " --replications would do";
            }
        }
        return "the reference is too noisy; raise --duration";
    }

    private boolean isDecided(double narrowing) {
        List<Shift> shifts = shifts(narrowing);
        return exceeds(shifts, Shift::certain) || !exceeds(shifts, Shift::possible);
    }

    private List<Shift> shifts(double narrowing) {
        return Shift.of(pairing, series, before, after, narrowing);
    }

    private boolean exceeds(List<Shift> shifts, ToDoubleFunction<Shift> move) {
        DoubleSummaryStatistics moves = shifts.stream().mapToDouble(move).summaryStatistics();
        return moves.getAverage() > tolerance || moves.getMax() > FLOW_FACTOR * tolerance;
    }

    private static Shift largest(List<Shift> shifts, ToDoubleFunction<Shift> move) {
        return Collections.max(shifts, Comparator.comparingDouble(move));
    }

    private String moved(Shift shift) {
        return (series.equals(Series.THROUGHPUT) ? "" : series.metric().label() + " of ")
                + shift.now().subject() + " went from " + LogError.show(shift.before()) + " to "
                + LogError.show(shift.after());
    }

    private Change change(Kind kind, List<Shift> shifts, String detail) {
        return new Change(
                kind,
                pairing.network().scenario().name(),
                pairing.model().engine(),
                pairing.reference().engine(),
                LogError.mean(shifts.stream().mapToDouble(Shift::before)),
                LogError.mean(shifts.stream().mapToDouble(Shift::after)),
                detail);
    }
}
