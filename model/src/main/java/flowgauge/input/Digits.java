package flowgauge.input;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jetbrains.annotations.ApiStatus;

/** Rounds for printing, without the slow search for a double's shortest digits. */
@ApiStatus.Internal
public final class Digits {
    private Digits() {}

    /** Rounds a finite value, half up, to at most 12 significant digits. */
    public static BigDecimal round(double value, int digits) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        double scaled = Math.abs(value) * Math.pow(10, scale);
        // Near a tie, and at the ends of the range, only the exact digits can tell.
        if (!(Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3) || scaled < 1) {
            return BigDecimal.valueOf(value).round(new MathContext(digits));
        }
        return BigDecimal.valueOf((long) Math.copySign(Math.rint(scaled), value), scale);
    }
}
