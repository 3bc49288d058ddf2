package flowgauge.report.figure;

import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.store.SweepPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The parameter that some cases are plotted against.
 *
 * @param tied itself and the parameters that change only with it, as in a paired sweep
 */
record SweptParameter(String name, Set<String> tied) {
    /** Values that span this ratio get a log axis. */
    private static final double WIDE = 30;

    /** Returns the numeric parameter of all cases with the most values. Seeds have no order to plot against. */
    static Optional<SweptParameter> numeric(List<List<SweepPoint>> cases) {
        return widest(
                cases,
                point -> Double.isFinite(point.value()) && !point.parameter().matches("(.*\\.)?seed"));
    }

    /** Returns the parameter with the most values, among those that each case has at a point of some kind. */
    static Optional<SweptParameter> widest(List<List<SweepPoint>> cases, Predicate<SweepPoint> kind) {
        List<String> names = cases.stream()
                .flatMap(List::stream)
                .map(SweepPoint::parameter)
                .distinct()
                .toList();
        return names.stream()
                .filter(name -> combinations(cases, name) > 1)
                .filter(name -> cases.stream()
                        .allMatch(each -> find(each, name).filter(kind).isPresent()))
                .max(Comparator.comparingLong(name -> combinations(cases, name)))
                .map(name -> new SweptParameter(
                        name,
                        names.stream()
                                .filter(other -> combinations(cases, other) > 1
                                        && combinations(cases, name, other) == combinations(cases, name))
                                .collect(Collectors.toSet())));
    }

    private static Optional<SweepPoint> find(List<SweepPoint> sweep, String name) {
        return sweep.stream().filter(point -> point.parameter().equals(name)).findFirst();
    }

    private static long combinations(List<List<SweepPoint>> cases, String... names) {
        return cases.stream()
                .map(each -> Stream.of(names).map(name -> find(each, name)).toList())
                .distinct()
                .count();
    }

    SweepPoint point(List<SweepPoint> sweep) {
        return find(sweep, name).orElseThrow();
    }

    /** Describes the values that a case's line of points has in common. */
    String others(List<SweepPoint> sweep) {
        return describe(sweep.stream()
                .filter(point -> !tied.contains(point.parameter()))
                .toList());
    }

    static String describe(List<SweepPoint> points) {
        return points.stream()
                .map(point -> point.parameter().substring(point.parameter().lastIndexOf('.') + 1) + " " + point.text())
                .collect(Collectors.joining(", "));
    }

    /** Returns the axis for some numeric points of one parameter. */
    static Axis axis(List<SweepPoint> points) {
        List<Double> values = points.stream().map(SweepPoint::value).sorted().toList();
        Quantity quantity = Quantities.of(points.get(0));
        boolean whole = quantity.dimension() == Quantity.Dimension.NUMBER
                && values.stream().allMatch(value -> value % 1 == 0);
        // An even series such as 1 to 100 stays linear, however wide it is.
        boolean uneven = values.get((values.size() - 1) / 2) < values.get(values.size() - 1) / 4;
        return new Axis(
                quantity, isWide(values) && uneven ? Axis.Kind.LOG : whole ? Axis.Kind.WHOLE : Axis.Kind.LINEAR);
    }

    static boolean isWide(List<Double> values) {
        var span = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        return span.getMin() > 0 && span.getMax() >= WIDE * span.getMin();
    }
}
