package flowgauge.compare;

import java.util.List;

/**
 * A run against a baseline.
 *
 * @param baseline the baseline's file
 * @param unchanged the number of comparisons that moved by no more than the tolerance and the noise
 * @param changes the others, by kind and then worst first
 */
public record Changes(String baseline, int unchanged, List<Change> changes) {
    /** Tells whether the run and the baseline have no comparison in common. */
    public boolean sharesNothing() {
        return unchanged == 0
                && changes.stream()
                        .allMatch(change -> change.kind() == Change.Kind.NEW || change.kind() == Change.Kind.MISSING);
    }

    /** Tells whether the baseline could be applied to every comparison, and each of its own was made again. */
    public boolean judgesAll() {
        return changes.stream()
                .allMatch(change -> change.kind() == Change.Kind.REGRESSED || change.kind() == Change.Kind.IMPROVED);
    }

    /** Tells whether a model regressed, or changed in a way that could not be judged. */
    public boolean mayBeWorse() {
        return !of(Change.Kind.REGRESSED).isEmpty() || !of(Change.Kind.UNJUDGED).isEmpty();
    }

    public List<Change> of(Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }
}
