package flowgauge.report.figure;

import flowgauge.compare.Metric;
import flowgauge.files.FileNames;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Numbers;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.Cloud;
import flowgauge.report.survey.Errors;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The plots of all flows of a run: a scatter and a cumulative distribution for each metric and reference. */
public final class AccuracyFigures {
    private static final Quantity SHARE =
            new Quantity("Flows with at most this error", "share", Quantity.Dimension.FRACTION);

    /** Smaller errors are drawn here: they are below the noise of any simulation. */
    private static final double LEAST_ERROR = 1e-4;

    /** The axis reaches at least this far, so that tiny errors look tiny. */
    private static final double NOTABLE_ERROR = 0.1;

    private static final int STEPS = 400;
    private static final int HEIGHT = 300;

    private final Survey survey;
    private final Palette palette;
    private final FileNames names = new FileNames();

    public AccuracyFigures(Survey survey, Palette palette) {
        this.survey = survey;
        this.palette = palette;
    }

    public List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Metric metric : Metric.values()) {
            survey.clouds(metric).keySet().stream()
                    .map(Pair::reference)
                    .distinct()
                    .forEach(reference -> figures.addAll(figures(metric, reference)));
        }
        return figures;
    }

    /** Returns nothing for a figure that is zero throughout, as loss often is. */
    private List<Figure> figures(Metric metric, String reference) {
        List<Series> series = new ArrayList<>();
        boolean thinned = false;
        for (Map.Entry<Pair, Cloud> each : survey.clouds(metric).entrySet()) {
            String model = each.getKey().model();
            if (each.getKey().reference().equals(reference)) {
                series.add(
                        new Series(model, palette.marks(model), each.getValue().points()));
                thinned |= each.getValue().isFull();
            }
        }
        boolean any = points(series).anyMatch(point -> Math.max(point.x(), point.y()) > metric.floor());
        return any ? List.of(scatter(metric, reference, series, thinned), distribution(metric, reference)) : List.of();
    }

    private static Stream<Point> points(List<Series> series) {
        return series.stream().flatMap(each -> each.points().stream());
    }

    private String name(String kind, Metric metric, String reference) {
        return names.unique(
                kind + "-" + (metric == Metric.THROUGHPUT ? "" : Quantities.stem(metric) + "-") + reference);
    }

    private Figure scatter(Metric metric, String reference, List<Series> series, boolean thinned) {
        Quantity quantity = Quantities.of(metric.figure());
        Axis x = new Axis(
                new Quantity(
                        quantity.name() + " in " + reference, "reference_" + quantity.column(), quantity.dimension()),
                Axis.Kind.LOG);
        Axis y = new Axis(
                quantity.named(quantity.name() + " in "
                        + (series.size() == 1 ? series.get(0).name() : "the model")),
                Axis.Kind.LOG);
        String caption = "One mark a flow. Above the diagonal the model's " + metric.label() + " is too high."
                + (points(series).anyMatch(p -> p.xCi() > 0 || p.yCi() > 0) ? " Bars are 95% intervals." : "")
                + (metric.floor() > 0
                        ? " " + Numbers.withUnit(metric.floor(), quantity) + " is added on both sides."
                        : "")
                + (points(series).anyMatch(p -> p.x() * p.y() == 0) ? " A flow at zero sits on the axis." : "")
                + (thinned ? " Shown are the " + Cloud.OUTLIERS + " worst flows and a random sample of the rest." : "");
        return new Figure(
                name("scatter", metric, reference),
                caption,
                XyChart.of(
                        quantity.name() + ": model against " + reference,
                        x,
                        List.of(new XyChart.Panel(y, series, HEIGHT)),
                        XyChart.Guide.DIAGONAL));
    }

    private Figure distribution(Metric metric, String reference) {
        List<Series> series = new ArrayList<>();
        survey.errors(metric).forEach((pair, errors) -> {
            if (pair.reference().equals(reference)) {
                series.add(new Series(pair.model(), palette.line(pair.model()), steps(errors)));
            }
        });
        int models = series.size();
        survey.referenceErrors(metric).forEach((pair, errors) -> {
            String other = pair.reference().equals(reference) ? pair.model() : pair.reference();
            boolean involved =
                    pair.reference().equals(reference) || pair.model().equals(reference);
            if (involved && !survey.errors(metric).containsKey(new Pair(other, reference))) {
                Style style = new Style(palette.colour(other), series.size(), Style.NONE);
                series.add(new Series(other + " (another reference)", style, steps(errors)));
            }
        });
        boolean starved =
                series.stream().anyMatch(each -> each.points().stream().noneMatch(point -> point.y() == 1));
        String caption = "Further left is better. Errors below 0.0001 are drawn there."
                + (starved ? " A line that stops short of 100% has flows at zero on one side." : "")
                + (series.size() > models
                        ? " No model can be held to less than the distance between two references."
                        : "");
        Quantity error = Quantities.LOG_ERROR.named("Log-error of " + metric.label() + ", |ln(model / reference)|");
        return new Figure(
                name("cdf", metric, reference),
                caption,
                XyChart.of(
                        Quantities.of(metric.figure()).name() + ": distribution of the log-error against " + reference,
                        new Axis(error, Axis.Kind.LOG).reaching(NOTABLE_ERROR),
                        List.of(new XyChart.Panel(new Axis(SHARE, Axis.Kind.FROM_ZERO).reaching(1), series, HEIGHT)),
                        XyChart.Guide.NONE));
    }

    private static List<Point> steps(Errors errors) {
        List<Point> points = new ArrayList<>();
        int steps = Math.min(STEPS, errors.count());
        double below = 0;
        for (int step = 1; step <= steps; step++) {
            int flows = (int) ((long) step * errors.count() / steps);
            double error = Math.max(LEAST_ERROR, errors.ranked(flows - 1));
            if (Double.isInfinite(error)) {
                break;
            }
            points.add(new Point("", error, below));
            below = (double) flows / errors.count();
            points.add(new Point("", error, below));
        }
        return points;
    }
}
