package flowgauge.suite;

import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.store.SweepPoint;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Multiplies out the values of a group's swept parameters, or pairs them as a list of mappings says. */
final class Sweep {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,15}) ?\\.\\. ?(\\d{1,15})");
    private static final Pattern NUMBER = Pattern.compile("\\d+\\.?\\d*([eE][+-]?\\d{1,2})?");
    private static final Map<Unit, String> BASE_UNITS = Map.of(Unit.RATE, "bps", Unit.TIME, "s", Unit.SIZE, "B");

    /** One value of one parameter; the value's key is the parameter. */
    record Setting(Node value, SweepPoint point) {}

    private Sweep() {}

    /** Returns the settings of each case. No sweep gives one case without any. */
    static List<List<Setting>> combinations(Node sweep) {
        return sweep.isList() ? paired(sweep) : product(sweep.entries(), Sweep::values);
    }

    /** Takes each mapping of a list as a sweep of its own, in which a parameter may also have a single value. */
    private static List<List<Setting>> paired(Node sweep) {
        if (sweep.items().isEmpty()) {
            throw sweep.error("is empty; list mappings like [{rate: 10Mbps, buffer: 20}, {rate: 1Gbps, buffer: 200}]");
        }
        // Reports compare cases parameter by parameter, so all follow the order of first mention.
        List<String> order = sweep.items().stream()
                .flatMap(mapping -> mapping.entries().stream())
                .map(Node::key)
                .distinct()
                .toList();
        List<List<Setting>> combinations = new ArrayList<>();
        Set<List<SweepPoint>> seen = new HashSet<>();
        for (Node mapping : sweep.items()) {
            List<Node> parameters =
                    order.stream().filter(mapping::has).map(mapping::get).toList();
            for (List<Setting> settings : product(parameters, Sweep::oneOrMore)) {
                if (!seen.add(settings.stream().map(Setting::point).toList())) {
                    throw mapping.error("this repeats an earlier case; remove one of the two");
                }
                combinations.add(settings);
            }
            requireFew(combinations.size(), mapping);
        }
        return combinations;
    }

    /** Returns every combination, the last parameter changing fastest. */
    private static List<List<Setting>> product(List<Node> parameters, Function<Node, List<Setting>> valuesOf) {
        List<List<Setting>> combinations = List.of(List.of());
        for (Node parameter : parameters) {
            List<Setting> values = valuesOf.apply(parameter);
            requireFew((long) combinations.size() * values.size(), parameter);
            combinations = combinations.stream()
                    .flatMap(before -> values.stream()
                            .map(value -> Stream.concat(before.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return combinations;
    }

    static void requireFew(long cases, Node cause) {
        if (cases > Limits.CASES) {
            throw cause.error("this makes more than " + Limits.CASES + " cases; sweep fewer values or split the suite");
        }
    }

    private static List<Setting> oneOrMore(Node parameter) {
        boolean several = parameter.isList()
                || (!parameter.isMap() && RANGE.matcher(parameter.text()).matches());
        return several ? values(parameter) : List.of(new Setting(parameter, point(parameter.key(), label(parameter))));
    }

    private static List<Setting> values(Node parameter) {
        List<Node> values = parameter.isList() ? parameter.items() : range(parameter);
        if (values.isEmpty()) {
            throw parameter.error("has no values; list some like [1ms, 2ms], or give a rising range like 1..10");
        }
        return values.stream()
                .map(value -> new Setting(value, point(parameter.key(), label(value))))
                .toList();
    }

    /** Names a mapping or a list by the values in it. */
    private static String label(Node value) {
        if (!value.isMap() && !value.isList()) {
            return value.text();
        }
        return (value.isMap() ? value.entries() : value.items())
                .stream().map(Sweep::label).collect(Collectors.joining(" "));
    }

    private static List<Node> range(Node parameter) {
        Matcher range = RANGE.matcher(parameter.text());
        if (!range.matches()) {
            return List.of();
        }
        long first = Long.parseLong(range.group(1));
        long last = Long.parseLong(range.group(2));
        requireFew(last - first + 1, parameter);
        return LongStream.rangeClosed(first, last)
                .mapToObj(value -> parameter.with(List.of(), Node.of(parameter.key(), Long.toString(value))))
                .toList();
    }

    private static SweepPoint point(String parameter, String text) {
        if (NUMBER.matcher(text).matches()) {
            return new SweepPoint(parameter, text, Double.parseDouble(text), "");
        }
        return BASE_UNITS.entrySet().stream()
                .map(unit -> new SweepPoint(parameter, text, valueIn(unit.getKey(), text), unit.getValue()))
                .filter(point -> !Double.isNaN(point.value()))
                .findAny()
                .orElse(new SweepPoint(parameter, text, Double.NaN, ""));
    }

    private static double valueIn(Unit unit, String text) {
        try {
            return unit.parse(text);
        } catch (IllegalArgumentException anotherKind) {
            return Double.NaN;
        }
    }
}
