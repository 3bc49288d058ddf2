package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Metric;
import flowgauge.compare.Totals;
import flowgauge.store.RunRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Accuracy and run time over several runs, and the run in which each case changed. */
public final class History {
    /** A case has changed once a metric's error is this far from where it last changed, so slow drift shows too. */
    static final double CHANGE = 0.01;

    private final List<RunRecord> runs;
    private final List<List<Totals>> totals;
    private final List<List<Step>> steps = new ArrayList<>();

    /** A comparison, and what its run made of it. */
    public record Judged(Comparison comparison, Judgement judgement) {}

    /** One comparison as it was, and as it became. */
    public record Step(Judged before, Judged after) {
        /** Returns the metric whose error moved most. */
        public Metric metric() {
            return Stream.of(Metric.values())
                    .max(Comparator.comparingDouble(this::moved))
                    .orElseThrow();
        }

        private double moved(Metric metric) {
            double moved = Math.abs(after.comparison.logError(metric) - before.comparison.logError(metric));
            return Double.isNaN(moved) ? 0 : moved;
        }

        private double size() {
            return moved(metric());
        }

        private boolean isChange() {
            return before.comparison.verdict() != after.comparison.verdict() || size() > CHANGE;
        }
    }

    /** Takes the runs, oldest first. */
    public History(List<RunRecord> runs) {
        this.runs = runs;
        totals = runs.stream().map(run -> Totals.of(run.comparisons())).toList();
        Map<List<Object>, Judged> settled = new HashMap<>();
        for (RunRecord run : runs) {
            List<Step> changed = new ArrayList<>();
            Function<Comparison, Judgement> judgements = run.judgements();
            for (Comparison comparison : run.comparisons()) {
                Judged now = new Judged(comparison, judgements.apply(comparison));
                List<Object> key = List.of(comparison.scenario(), Pair.of(comparison));
                Step step = new Step(settled.computeIfAbsent(key, absent -> now), now);
                if (step.isChange()) {
                    changed.add(step);
                    settled.put(key, now);
                }
            }
            changed.sort(Comparator.comparingDouble(Step::size).reversed());
            steps.add(changed);
        }
    }

    public List<RunRecord> runs() {
        return runs;
    }

    /** Returns the comparisons that changed in the run with an index, the largest change first. */
    public List<Step> steps(int run) {
        return steps.get(run);
    }

    public List<Totals> totals(int run) {
        return totals.get(run);
    }

    /** Shortens an ISO 8601 instant to its date and minute. */
    public static String minute(String started) {
        return started.replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }
}
