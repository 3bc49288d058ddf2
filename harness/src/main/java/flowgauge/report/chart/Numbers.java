package flowgauge.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to some significant digits, without trailing zeros, and with an exponent only if it is extreme. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "∞";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean extreme = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e9);
        return extreme ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    /** Writes a figure for a column: to three significant digits, with trailing zeros, and at most four decimals. */
    public static String padded(double value) {
        if (!Double.isFinite(value) || Math.abs(value) < 5e-5) {
            return Double.isFinite(value) ? "0" : significant(value, 3);
        }
        int decimals = Math.max(0, Math.min(4, 2 - (int) Math.floor(Math.log10(Math.abs(value) * 1.0005))));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Writes a value in the unit that suits it, such as {@code 12.3 Mb/s}. */
    public static String withUnit(double value, Quantity quantity) {
        Quantity.Scale scale = quantity.scale(value);
        return Double.isNaN(value)
                ? ""
                : (significant(value / scale.size(), 3) + (scale.symbol().equals("%") ? "" : " ") + scale.symbol())
                        .strip();
    }
}
