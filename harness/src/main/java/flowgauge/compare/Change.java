package flowgauge.compare;

import java.util.Locale;

/**
 * How one comparison differs from the baseline. Both errors are means over its flows against this run's reference, of
 * the metric that the detail names.
 *
 * @param before the mean log-error of the baseline's model results, or NaN for a new case
 * @param after the mean log-error now, or NaN for a missing case
 * @param detail the flow that changed most, or why the case is new or missing
 */
public record Change(
        Kind kind, String scenario, String model, String reference, double before, double after, String detail) {
    /** The kinds, in the order in which they are reported. */
    public enum Kind {
        REGRESSED,
        /** The model changed, and the reference is too noisy, or lacks the figure, to tell whether for the worse. */
        UNJUDGED,
        IMPROVED,
        NEW,
        MISSING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
