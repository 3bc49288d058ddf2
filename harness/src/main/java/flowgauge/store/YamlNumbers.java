package flowgauge.store;

import flowgauge.input.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Figures in the YAML files that users commit: five significant digits, and words for the ones that are no number. */
public final class YamlNumbers {
    private static final MathContext DIGITS = new MathContext(5);
    private static final String NONE = "none";
    private static final String STARVED = "starved";

    private YamlNumbers() {}

    /** Returns a column as it will read back. */
    public static List<Double> rounded(int size, IntToDoubleFunction cell) {
        return IntStream.range(0, size)
                .mapToDouble(cell)
                .mapToObj(YamlNumbers::rounded)
                .toList();
    }

    public static double rounded(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
    }

    public static Object written(double value) {
        // What is this small would be written with dozens of zeros.
        return Double.isNaN(value) ? NONE : Double.isInfinite(value) ? STARVED : (Object) (value < 1e-15 ? 0 : value);
    }

    public static List<Object> written(List<Double> column) {
        return column.stream().map(value -> written(value.doubleValue())).toList();
    }

    public static double read(Node node) {
        return switch (node.text()) {
            case NONE -> Double.NaN;
            case STARVED -> Double.POSITIVE_INFINITY;
            default -> node.number();
        };
    }

    /** Reads a column of a known length. */
    public static List<Double> read(Node list, int size) {
        if (list.items().size() != size) {
            throw list.error("must have " + size + " values, one for each flow; restore the file or write it again");
        }
        return list.each(YamlNumbers::read);
    }
}
