package flowgauge.sizing;

import flowgauge.format.ScenarioReader;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.routing.Network;
import flowgauge.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a scenario and the range to search it in. The values tried are whole numbers where they count something,
 * and else have three significant digits.
 *
 * @param path where it stands, like {@code links.2.rate}
 * @param unit null for a plain number
 */
public record Parameter(String path, @Nullable Unit unit, double low, double high) {
    private static final Pattern FORM = Pattern.compile("(.+)=(.+?)\\.\\.(.+)");
    private static final Set<String> COUNTS =
            Set.of("limit", "count", "mark", "window", "initialWindow", "ackEvery", "flows");
    private static final Set<String> DEMANDS = Set.of("count", "load", "size", "mean", "delay", "loss");

    /** Reads {@code PATH=LOW..HIGH}. */
    public static Parameter parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new InputException("--vary: write PATH=LOW..HIGH, like links.2.rate=1Mbps..100Mbps");
        }
        Node low = Node.of("--vary", form.group(2).strip());
        Node high = Node.of("--vary", form.group(3).strip());
        Unit unit = high.isNumber()
                ? null
                : Stream.of(Unit.RATE, Unit.TIME, Unit.SIZE)
                        .filter(each -> each.reads(high.text()))
                        .findFirst()
                        .orElseThrow(() -> high.error("'" + high.text()
                                + "' is no rate, time, size or number; write it like 100Mbps, 5ms, 64kB or 30"));
        Parameter parameter = new Parameter(form.group(1).strip(), unit, read(low, unit), read(high, unit));
        if (!(parameter.low >= 0 && parameter.low < parameter.high)) {
            throw low.error("the range must rise from 0 or more; write the lower end first");
        }
        return parameter;
    }

    private static double read(Node node, @Nullable Unit unit) {
        return unit == null ? node.number() : node.blame(() -> unit.parse(node.text()));
    }

    /** Tells whether it is a demand on the network, of which users want the most, and not a resource. */
    public boolean isDemand() {
        return DEMANDS.contains(key()) || (path.startsWith("flows.") && key().equals("rate"));
    }

    /** Returns the scenario of a document with this parameter set. */
    public Network set(Node document, String name, double value) {
        return ScenarioReader.network(
                document.with(List.of(path.split("\\.", -1)), Node.of("--vary " + path, write(value))), name);
    }

    /** Returns a value as a scenario would have it. */
    public String write(double value) {
        return unit == null ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : unit.format(value);
    }

    /** Returns the value that lies a part of the way from one to another, on a logarithmic scale unless one is 0. */
    double between(double from, double to, double part) {
        return nearest(from == 0 || to == 0 ? from + part * (to - from) : from * Math.pow(to / from, part));
    }

    /** Returns the closest of the values that are tried. */
    double nearest(double value) {
        double rounded = unit == null && COUNTS.contains(key())
                ? Math.rint(value)
                : BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
        double whole = unit == Unit.SIZE ? Math.rint(rounded) : rounded;
        // Halving towards 0 would never end.
        return whole < low || (low == 0 && whole < 1e-6 * high) ? low : Math.min(high, whole);
    }

    private String key() {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
