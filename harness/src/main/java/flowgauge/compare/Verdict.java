package flowgauge.compare;

import java.util.Locale;

/** How a comparison came out, from best to worst. */
public enum Verdict {
    /** An engine cannot express the case. In a suite this fails nothing. */
    UNSUPPORTED,
    /** Within its budget, or without one. */
    PASS,
    /** The intervals reach both sides of the budget, or the reference has too little to judge by. */
    INCONCLUSIVE,
    /** Over its budget beyond doubt, without a figure that the budget needs, or with a starved flow. */
    FAIL,
    /** An engine is missing, crashed, timed out or did not converge. */
    ERROR;

    /** Tells whether both engines gave results. */
    public boolean hasFigures() {
        return this != UNSUPPORTED && this != ERROR;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
