package flowgauge.report.figure;

import flowgauge.engine.FlowMetric;
import flowgauge.files.FileNames;
import flowgauge.report.chart.Axis;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The plots of all flows of a run: a scatter and a cumulative distribution for each reference. */
public final class AccuracyFigures {
    private static final Quantity SHARE =
            new Quantity("Flows with at most this error", "share", Quantity.Dimension.FRACTION);

    /** Smaller errors are drawn here: they are below the noise of any simulation. */
    private static final double LEAST_ERROR = 1e-4;

    private static final int STEPS = 400;

    private final Survey survey;
    private final Palette palette;
    private final FileNames names = new FileNames();

    public AccuracyFigures(Survey survey, Palette palette) {
        this.survey = survey;
        this.palette = palette;
    }

    public List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        List<String> references = survey.errors().keySet().stream()
                .map(Pair::reference)
                .distinct()
                .toList();
        for (String reference : references) {
            scatter(FlowMetric.THROUGHPUT, reference).ifPresent(figures::add);
            figures.add(distribution(reference));
            scatter(FlowMetric.TRANSFER_TIME, reference).ifPresent(figures::add);
        }
        return figures;
    }

    private Optional<Figure> scatter(FlowMetric metric, String reference) {
        List<Series> series = new ArrayList<>();
        boolean thinned = false;
        for (Map.Entry<Survey.Scatter, Cloud> each : survey.clouds().entrySet()) {
            Pair pair = each.getKey().pair();
            if (each.getKey().metric() == metric && pair.reference().equals(reference)) {
                series.add(new Series(
                        pair.model(),
                        palette.marks(pair.model()),
                        each.getValue().points()));
                thinned |= each.getValue().isFull();
            }
        }
        if (series.isEmpty()) {
            return Optional.empty();
        }
        Quantity quantity = Quantities.of(metric);
        String what = quantity.name().toLowerCase(Locale.ROOT);
        Axis x = new Axis(
                new Quantity(
                        quantity.name() + " in " + reference, "reference_" + quantity.column(), quantity.dimension()),
                Axis.Kind.LOG);
        Axis y = new Axis(
                quantity.named(quantity.name() + " in "
                        + (series.size() == 1 ? series.get(0).name() : "the model")),
                Axis.Kind.LOG);
        boolean zero = series.stream().flatMap(each -> each.points().stream()).anyMatch(p -> p.x() * p.y() == 0);
        String caption = "One mark a flow. Above the diagonal the model's " + what
                + " is too high. Bars are 95% intervals over replications, where there were any."
                + (zero ? " A flow at zero sits on the axis." : "")
                + (thinned ? " Shown are the " + Cloud.OUTLIERS + " worst flows and a random sample of the rest." : "");
        return Optional.of(new Figure(
                names.unique((metric == FlowMetric.THROUGHPUT ? "scatter-" : "scatter-transfer-time-") + reference),
                caption,
                XyChart.of(
                        quantity.name() + ": model against " + reference,
                        x,
                        List.of(new XyChart.Panel(y, series, 340)),
                        XyChart.Guide.DIAGONAL)));
    }

    private Figure distribution(String reference) {
        List<Series> series = new ArrayList<>();
        survey.errors().forEach((pair, errors) -> {
            if (pair.reference().equals(reference)) {
                series.add(new Series(pair.model(), palette.line(pair.model()), steps(errors)));
            }
        });
        int models = series.size();
        survey.referenceErrors().forEach((pair, errors) -> {
            String other = pair.reference().equals(reference) ? pair.model() : pair.reference();
            boolean involved =
                    pair.reference().equals(reference) || pair.model().equals(reference);
            if (involved && !survey.errors().containsKey(new Pair(other, reference))) {
                Style style = new Style(palette.colour(other), series.size(), Style.NONE);
                series.add(new Series(other + " (another reference)", style, steps(errors)));
            }
        });
        String caption = "Further left is better. Errors below 0.0001 are drawn there, and a line that stops short of"
                + " 100% has starved flows."
                + (series.size() > models
                        ? " No model can be held to less than the distance between two references."
                        : "");
        return new Figure(
                names.unique("cdf-" + reference),
                caption,
                XyChart.of(
                        "Distribution of the log-error against " + reference,
                        new Axis(
                                Quantities.LOG_ERROR.named("Log-error of throughput, |ln(model / reference)|"),
                                Axis.Kind.LOG),
                        List.of(new XyChart.Panel(new Axis(SHARE, Axis.Kind.FROM_ZERO), series, 340)),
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
