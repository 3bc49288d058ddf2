package flowgauge.compare;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What people are told of a comparison or a run. Unlike a {@link Verdict}, it counts the baseline in, and is a pass only
 * where something was checked.
 */
public enum Judgement {
    PASS,
    /** Neither a budget nor a baseline applied, or the baseline could not be. */
    NOT_JUDGED,
    UNSUPPORTED,
    INCONCLUSIVE,
    FAIL,
    ERROR;

    /**
     * Judges a comparison.
     *
     * @param baselined whether the run had a baseline
     * @param change how the comparison differs from that, or null if it does not
     */
    public static Judgement of(Comparison comparison, boolean baselined, Change.@Nullable Kind change) {
        if (change == Change.Kind.REGRESSED && comparison.verdict() != Verdict.ERROR) {
            return FAIL;
        }
        boolean checked = baselined ? change == null || change == Change.Kind.IMPROVED : comparison.budgeted();
        return switch (comparison.verdict()) {
            case ERROR -> ERROR;
            case UNSUPPORTED -> UNSUPPORTED;
            case INCONCLUSIVE -> INCONCLUSIVE;
            case FAIL -> comparison.budgeted() ? FAIL : checked ? PASS : NOT_JUDGED;
            case PASS -> checked ? PASS : NOT_JUDGED;
        };
    }

    /** Tells whether it is neither green nor red. */
    public boolean isOpen() {
        return this == NOT_JUDGED || this == UNSUPPORTED || this == INCONCLUSIVE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
