package flowgauge.report.figure;

import flowgauge.allocation.TargetErrors;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.BarChart;
import flowgauge.report.chart.GraphChart;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.CaseSummary;
import flowgauge.report.survey.Cloud;
import flowgauge.report.survey.StoredCase;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plots of one case. */
public final class CaseFigures {
    private static final int MOST_BARS = 12;
    private static final int MOST_NODES = 400;

    /** A port that sends for this part of the time is a bottleneck, and so is one whose queue drops frames. */
    private static final double FULL = 0.95;

    private final StoredCase stored;
    private final Network network;
    private final Palette palette;
    private final String name;
    private final String folder;

    public CaseFigures(StoredCase stored, Palette palette) {
        this.stored = stored;
        this.palette = palette;
        network = stored.network();
        name = stored.record().name();
        folder = stored.record().folder();
    }

    public List<Figure> all() {
        List<Figure> figures = new ArrayList<>(List.of(bars()));
        topology().ifPresent(figures::add);
        matrix().ifPresent(figures::add);
        CaseSummary summary = CaseSummary.of(stored);
        if (!summary.active().isEmpty()) {
            figures.add(GroupFigures.active("active-" + folder, name, Map.of("", summary), palette));
        }
        figures.addAll(new TraceFigures(stored, palette).all());
        return figures;
    }

    private Figure bars() {
        List<Integer> shown = stored.flows().boxed().toList();
        boolean all = shown.size() <= MOST_BARS;
        if (!all) {
            List<double[]> errors =
                    stored.pairs().stream().map(stored::logErrors).toList();
            shown = shown.stream()
                    .sorted(Comparator.comparingDouble(flow -> -errors.stream()
                            .mapToDouble(each -> each[flow])
                            .filter(error -> !Double.isNaN(error))
                            .max()
                            .orElse(0)))
                    .limit(MOST_BARS * 2 / 3)
                    .toList();
        }
        List<BarChart.Bars> series = new ArrayList<>();
        for (String engine : stored.engines()) {
            Measurement measured = stored.measurement(engine);
            List<BarChart.Bar> bars = shown.stream()
                    .map(flow -> new BarChart.Bar(
                            measured.mean().throughputBps(flow),
                            measured.halfWidth(FlowMetric.THROUGHPUT, flow),
                            measured.mean().get(FlowMetric.THROUGHPUT_LOW, flow),
                            measured.mean().get(FlowMetric.THROUGHPUT_HIGH, flow)))
                    .toList();
            series.add(new BarChart.Bars(engine, palette.colour(engine), bars));
        }
        List<BarChart.Bar> drawn =
                series.stream().flatMap(each -> each.bars().stream()).toList();
        String caption = (all
                        ? "Every flow's throughput."
                        : "The " + shown.size() + " worst-predicted of " + stored.flowCount() + " flows.")
                + (drawn.stream().anyMatch(BarChart.Bar::hasRange) ? " A model's whiskers are its 90% range." : "")
                + (drawn.stream().anyMatch(bar -> !bar.hasRange() && bar.ci() > 0)
                        ? " A replicated run's whiskers are 95% intervals."
                        : "");
        List<String> flows = shown.stream().map(stored::flowName).toList();
        return new Figure(
                "flows-" + folder,
                caption,
                new BarChart(
                        (all ? "Flows: " : "Worst flows: ") + name,
                        "flow",
                        flows,
                        Quantities.of(FlowMetric.THROUGHPUT),
                        series));
    }

    private Optional<Figure> topology() {
        String engine = stored.engines().stream()
                .filter(each -> !Double.isNaN(stored.measurement(each).mean().get(PortMetric.UTILISATION, 0)))
                .findFirst()
                .or(() -> stored.engines().stream()
                        .filter(each -> stored.gives(each, FlowMetric.THROUGHPUT))
                        .findFirst())
                .orElse(stored.engines().get(0));
        List<GraphChart.Arc> arcs = arcs(stored.measurement(engine).mean());
        int count = network.nodes().size();
        boolean[] kept = new boolean[count];
        IntStream.range(0, count).forEach(node -> kept[node] = count <= MOST_NODES || !network.isHost(node));
        int switches = network.scenario().switches().size();
        arcs.stream()
                .filter(GraphChart.Arc::bottleneck)
                .flatMapToInt(arc -> IntStream.of(arc.from(), arc.to()))
                .filter(network::isHost)
                .distinct()
                .limit(Math.max(1, MOST_NODES - switches))
                .forEach(host -> kept[host] = true);
        int[] nodes = IntStream.range(0, count).filter(node -> kept[node]).toArray();
        if (nodes.length == 0 || nodes.length > 5 * MOST_NODES) {
            return Optional.empty();
        }
        GraphChart chart = new GraphChart(
                "Topology: " + name,
                Arrays.stream(nodes)
                        .mapToObj(node -> new GraphChart.Node(network.nodes().get(node), network.isHost(node)))
                        .toList(),
                arcs.stream()
                        .filter(arc -> kept[arc.from()] && kept[arc.to()])
                        .map(arc -> new GraphChart.Arc(
                                Arrays.binarySearch(nodes, arc.from()),
                                Arrays.binarySearch(nodes, arc.to()),
                                arc.loadBps(),
                                arc.utilisation(),
                                arc.bottleneck()))
                        .toList());
        String caption = "Each direction of a link is as wide as its load in " + engine
                + ". A bottleneck is at least 95% busy, or its queue drops frames."
                + (nodes.length < count ? " " + (count - nodes.length) + " hosts are left out." : "");
        return Optional.of(new Figure("topology-" + folder, caption, chart));
    }

    /** For an engine that reports no ports, the load is the throughput of the flows that cross each. */
    private List<GraphChart.Arc> arcs(Result result) {
        double[] crossingBps = new double[network.ports().size()];
        for (int flow = 0; flow < stored.flowCount(); flow++) {
            double bps = Double.isNaN(result.throughputBps(flow)) ? 0 : result.throughputBps(flow);
            for (Route route : network.flows().get(flow).routes()) {
                for (int hop = 0; hop < route.hops(); hop++) {
                    crossingBps[route.port(hop)] += route.share() * bps;
                }
            }
        }
        List<GraphChart.Arc> arcs = new ArrayList<>();
        for (int index = 0; index < crossingBps.length; index++) {
            Port port = network.ports().get(index);
            double reported = result.get(PortMetric.UTILISATION, index);
            double busy = Double.isNaN(reported)
                    ? Math.min(1, crossingBps[index] / port.link().rateBps())
                    : reported;
            // On a lossy link, only loss far above the link's own can be told from its noise.
            boolean drops = result.get(PortMetric.LOSS, index) > 3 * port.link().loss() + 1e-6;
            arcs.add(new GraphChart.Arc(
                    port.from(), port.to(), busy * port.link().rateBps(), busy, busy >= FULL || drops));
        }
        return arcs;
    }

    private Optional<Figure> matrix() {
        List<Series> series = new ArrayList<>();
        for (String engine : stored.engines()) {
            Measurement measured = stored.measurement(engine);
            TargetErrors.of(network, measured.mean()).ifPresent(errors -> {
                Cloud cloud = new Cloud();
                errors.pairs()
                        .forEach(pair -> cloud.add(new Series.Point(
                                pair.flow(),
                                pair.targetBps(),
                                pair.achievedBps(),
                                Double.NaN,
                                measured.halfWidth(FlowMetric.THROUGHPUT, pair.row()))));
                series.add(0, new Series(engine, palette.marks(engine), cloud.points())); // models on top
            });
        }
        if (series.isEmpty()) {
            return Optional.empty();
        }
        Axis target = new Axis(new Quantity("Target", "target_bps", Quantity.Dimension.RATE), Axis.Kind.LOG);
        Axis achieved = new Axis(Quantities.of(FlowMetric.THROUGHPUT).named("Achieved"), Axis.Kind.LOG);
        return Optional.of(new Figure(
                "matrix-" + folder,
                "One mark for each pair of the traffic matrix. On the diagonal its sources meet their target.",
                XyChart.of(
                        "Traffic matrix: " + name,
                        target,
                        List.of(new XyChart.Panel(achieved, series, 320)),
                        XyChart.Guide.DIAGONAL)));
    }
}
