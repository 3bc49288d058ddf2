package flowgauge.store;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Verdict;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code run.json}.
 *
 * @param version the version of the run folder's format
 * @param flowgauge the release that wrote it
 * @param title the suites and scenarios that were asked for
 * @param started an ISO 8601 instant
 * @param seconds the time on the clock, up to the report
 * @param engines the version of each engine that ran
 * @param verdict the run's as a whole: a failure only where it sets the exit code
 * @param warnings those about the run as a whole; a case's are in its measurements
 * @param changes the differences from the baseline, if one was given
 */
public record RunRecord(
        int version,
        String flowgauge,
        String title,
        String started,
        double seconds,
        List<String> command,
        Map<String, String> options,
        Map<String, String> machine,
        Map<String, String> engines,
        Verdict verdict,
        List<String> warnings,
        @Nullable Changes changes,
        List<CaseRecord> cases) {
    public static final int VERSION = 1;

    /**
     * Returns a run's verdict. It is {@code UNSUPPORTED} if nothing was compared, which must not look like a pass.
     *
     * @param strict whether it fails if anything that was asked for, or everything, was not judged
     */
    public static Verdict verdictOf(List<CaseRecord> cases, @Nullable Changes changes, boolean strict) {
        List<Comparison> all =
                cases.stream().flatMap(each -> each.comparisons().stream()).toList();
        Verdict worst = all.stream()
                .map(each -> each.verdict() == Verdict.FAIL && !each.budgeted() ? Verdict.PASS : each.verdict())
                .max(Comparator.naturalOrder())
                .orElse(Verdict.UNSUPPORTED);
        if (worst.compareTo(Verdict.FAIL) >= 0) {
            return worst;
        }
        boolean complete = all.stream()
                        .noneMatch(
                                each -> each.verdict() == Verdict.UNSUPPORTED || each.verdict() == Verdict.INCONCLUSIVE)
                && (changes == null ? all.stream().anyMatch(Comparison::budgeted) : changes.judgesAll());
        if ((strict && !complete)
                || (changes != null && !changes.of(Change.Kind.REGRESSED).isEmpty())) {
            return Verdict.FAIL;
        }
        return changes != null && changes.sharesNothing() ? Verdict.UNSUPPORTED : worst;
    }

    /** Tells whether the run would not have failed without {@code --strict}. */
    public boolean failsOnlyByStrictness() {
        return verdict == Verdict.FAIL && verdictOf(cases, changes, false) != Verdict.FAIL;
    }

    /** Returns what people are told of each comparison. Keep it for many questions, as it holds an index. */
    public Function<Comparison, Judgement> judgements() {
        Map<List<String>, Change.Kind> kinds = new HashMap<>();
        for (Change change : changes == null ? List.<Change>of() : changes.changes()) {
            kinds.putIfAbsent(List.of(change.scenario(), change.model(), change.reference()), change.kind());
        }
        return each -> Judgement.of(
                each, changes != null, kinds.get(List.of(each.scenario(), each.model(), each.reference())));
    }

    /** Returns what people are told of the run: its verdict, except that a pass needs a comparison that passed, and no
     * change that could not be judged. */
    public Judgement judgement() {
        return switch (verdict) {
            case ERROR -> Judgement.ERROR;
            case FAIL -> Judgement.FAIL;
            case INCONCLUSIVE -> Judgement.INCONCLUSIVE;
            case UNSUPPORTED -> Judgement.NOT_JUDGED;
            case PASS ->
                comparisons().stream().map(judgements()).anyMatch(Judgement.PASS::equals)
                                && (changes == null || !changes.mayBeWorse())
                        ? Judgement.PASS
                        : Judgement.NOT_JUDGED;
        };
    }

    /** Returns the comparisons of all cases, in order. */
    public List<Comparison> comparisons() {
        return cases.stream().flatMap(each -> each.comparisons().stream()).toList();
    }
}
