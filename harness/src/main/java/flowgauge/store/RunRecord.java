package flowgauge.store;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

    /** Returns a run's verdict. It is {@code UNSUPPORTED} if nothing was checked, which must not look like a pass. */
    public static Verdict verdictOf(List<CaseRecord> cases, @Nullable Changes changes) {
        Verdict worst = cases.stream()
                .flatMap(each -> each.comparisons().stream())
                .map(each -> each.verdict() == Verdict.FAIL && !each.budgeted() ? Verdict.PASS : each.verdict())
                .max(Comparator.naturalOrder())
                .orElse(Verdict.UNSUPPORTED);
        if (changes == null || worst.compareTo(Verdict.FAIL) >= 0) {
            return worst;
        }
        return changes.sharesNothing()
                ? Verdict.UNSUPPORTED
                : changes.of(Change.Kind.REGRESSED).isEmpty() ? worst : Verdict.FAIL;
    }

    /** Returns the comparisons of all cases, in order. */
    public List<Comparison> comparisons() {
        return cases.stream().flatMap(each -> each.comparisons().stream()).toList();
    }
}
