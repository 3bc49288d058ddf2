package flowgauge.report.figure;

import flowgauge.files.FileNames;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.BoxChart;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.CaseSummary;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.Survey;
import flowgauge.store.SweepPoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plots across the cases of each group: against a numeric parameter where it sweeps one, and boxes otherwise. */
public final class GroupFigures {
    private static final int MOST_FIGURES = 48;
    private static final Quantity ACTIVE = new Quantity("Active flows", "active_flows", Quantity.Dimension.NUMBER);
    private static final Quantity SHARE = new Quantity("Share of the time", "share", Quantity.Dimension.FRACTION);

    private final Palette palette;
    private final FileNames names = new FileNames();
    private final List<List<Figure>> groups = new ArrayList<>();

    public GroupFigures(Survey survey, Palette palette) {
        this.palette = palette;
        Map<String, Map<Pair, BoxChart.Box>> boxes = new LinkedHashMap<>();
        survey.groupErrors()
                .forEach((group, pairs) -> pairs.forEach((pair, errors) -> boxes.computeIfAbsent(
                                group.isEmpty() ? "(no group)" : group, absent -> new LinkedHashMap<>())
                        .put(pair, errors.box(0))));
        if (boxes.size() > 1) {
            groups.add(List.of(Boxes.figure("groups", "Log-error by group", "group", boxes, palette)));
        }
        List<CaseSummary> measured = survey.summaries().stream()
                .filter(each -> !each.boxes().isEmpty())
                .toList();
        split(measured, each -> each.record().group())
                .forEach((group, cases) -> groups.add(figures(group.isEmpty() ? "cases" : group, cases)));
    }

    /** Returns as many of each group's figures as keeps the total within bounds. */
    public List<Figure> all() {
        int each = MOST_FIGURES;
        while (each > 1 && count(each) > MOST_FIGURES) {
            each--;
        }
        int limit = each;
        return groups.stream()
                .flatMap(group -> group.stream().limit(limit))
                .limit(MOST_FIGURES)
                .toList();
    }

    public int leftOut() {
        return count(Integer.MAX_VALUE) - all().size();
    }

    private int count(int each) {
        return groups.stream().mapToInt(group -> Math.min(each, group.size())).sum();
    }

    private static Map<String, List<CaseSummary>> split(List<CaseSummary> cases, Function<CaseSummary, String> key) {
        return cases.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private List<Figure> figures(String group, List<CaseSummary> cases) {
        Optional<SweptParameter> swept =
                SweptParameter.numeric(cases.stream().map(GroupFigures::sweep).toList());
        List<Figure> lines = new ArrayList<>();
        swept.ifPresent(parameter -> split(cases, each -> parameter.others(sweep(each)))
                .forEach((others, slice) -> {
                    String title = others.isEmpty() ? group : group + ", " + others;
                    if (slice.size() > 1) {
                        lines.addAll(new SweepFigures(title, slice, parameter, palette).figures(names.unique(title)));
                    }
                }));
        List<Figure> figures = new ArrayList<>(activeOverlays(group, cases, swept.orElse(null)));
        figures.addAll(lines);
        if (lines.isEmpty() && cases.size() > 1) {
            Map<String, Map<Pair, BoxChart.Box>> boxes = new LinkedHashMap<>();
            cases.forEach(each -> boxes.put(each.record().name(), each.boxes()));
            figures.add(Boxes.figure(
                    "boxes-" + names.unique(group), "Log-error by case: " + group, "scenario", boxes, palette));
        }
        return figures;
    }

    private static List<SweepPoint> sweep(CaseSummary summary) {
        return summary.record().sweep();
    }

    /** Overlays the distributions of cases that share the numeric parameter's value, or of all if nothing else varies. */
    private List<Figure> activeOverlays(String group, List<CaseSummary> cases, @Nullable SweptParameter parameter) {
        Function<CaseSummary, String> title = each -> group;
        Function<CaseSummary, String> label =
                each -> sweep(each).isEmpty() ? each.record().name() : SweptParameter.describe(sweep(each));
        if (parameter != null
                && split(cases, each -> parameter.others(sweep(each))).size() > 1) {
            title = each -> group + ", " + SweptParameter.describe(List.of(parameter.point(sweep(each))));
            label = each -> parameter.others(sweep(each));
        }
        List<Figure> figures = new ArrayList<>();
        for (Map.Entry<String, List<CaseSummary>> slice : split(cases, title).entrySet()) {
            Map<String, CaseSummary> named = new LinkedHashMap<>();
            for (CaseSummary each : slice.getValue()) {
                named.put(label.apply(each), each);
            }
            if (named.size() > 1
                    && named.size() <= Style.COLOURS
                    && slice.getValue().stream().noneMatch(each -> each.active().isEmpty())) {
                figures.add(active(names.unique("sweep-active-" + slice.getKey()), slice.getKey(), named, palette));
            }
        }
        return figures;
    }

    /** Plots the distribution of the number of active flows in each of some named cases. */
    static Figure active(String name, String title, Map<String, CaseSummary> cases, Palette palette) {
        List<String> engines = cases.values().stream()
                .flatMap(each -> each.active().keySet().stream())
                .distinct()
                .toList();
        List<String> references = cases.values().stream()
                .flatMap(each -> each.boxes().keySet().stream().map(Pair::reference))
                .distinct()
                .toList();
        Overlay overlay = new Overlay(List.copyOf(cases.keySet()), engines, references, palette);
        List<Series> series = new ArrayList<>();
        cases.forEach((subject, each) ->
                each.active().forEach((engine, points) -> series.add(overlay.series(subject, engine, points))));
        XyChart.Panel panel = new XyChart.Panel(new Axis(SHARE, Axis.Kind.FROM_ZERO), series, 280);
        return new Figure(
                name,
                "How often that many ON/OFF sources are transferring at once. Lines are models; marks are references.",
                new XyChart(
                        "Active flows: " + title,
                        new Axis(ACTIVE, Axis.Kind.WHOLE),
                        List.of(panel),
                        overlay.legend(),
                        XyChart.Guide.NONE));
    }
}
