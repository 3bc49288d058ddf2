package flowgauge.output;

import flowgauge.units.Unit;
import java.util.Locale;

/** Figures as people read them. Each gives nothing for NaN. */
public final class Words {
    private Words() {}

    static String rate(double bps) {
        return Unit.RATE.show(bps);
    }

    static String time(double seconds) {
        return Unit.TIME.show(seconds);
    }

    static String percent(double part) {
        if (part > 0 && part < 1e-5) {
            return "<0.001%";
        }
        double tenths = 1000 * part;
        // A large table has one of these in each row, and a Formatter is slow. Only it can tell a tie.
        if (tenths >= 10 && tenths <= 1000 && Math.abs(tenths - Math.rint(tenths)) < 0.499) {
            return Math.round(tenths) / 10 + "." + Math.round(tenths) % 10 + "%";
        }
        return part == 0 ? "0" : format(Math.abs(part) < 0.01 ? "%.2g%%" : "%.1f%%", 100 * part);
    }

    static String format(String pattern, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, pattern, value) : "";
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
