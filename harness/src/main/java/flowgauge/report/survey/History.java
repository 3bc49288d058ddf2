package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.compare.Totals;
import flowgauge.store.RunRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Accuracy and run time over several runs, and the run in which each case changed. */
public final class History {
    /** A case has changed once its mean log-error is this far from where it last changed, so slow drift shows too. */
    static final double CHANGE = 0.01;

    private final List<RunRecord> runs;
    private final List<List<Totals>> totals;
    private final List<List<Step>> steps = new ArrayList<>();

    /** One comparison as it was, and as it became. */
    public record Step(Comparison before, Comparison after) {
        double size() {
            double moved = Math.abs(after.meanLogError() - before.meanLogError());
            return Double.isNaN(moved) ? 0 : moved;
        }

        boolean isChange() {
            return before.verdict() != after.verdict() || size() > CHANGE;
        }
    }

    /** Takes the runs, oldest first. */
    public History(List<RunRecord> runs) {
        this.runs = runs;
        totals = runs.stream().map(run -> Totals.of(run.comparisons())).toList();
        Map<List<Object>, Comparison> settled = new HashMap<>();
        for (RunRecord run : runs) {
            List<Step> changed = new ArrayList<>();
            for (Comparison now : run.comparisons()) {
                List<Object> key = List.of(now.scenario(), Pair.of(now));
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
