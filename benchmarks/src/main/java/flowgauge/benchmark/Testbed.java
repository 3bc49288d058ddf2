package flowgauge.benchmark;

import flowgauge.cache.ResultCache;
import flowgauge.campaign.Progress;
import flowgauge.campaign.Replications;
import flowgauge.compare.LogError;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.TextFiles;
import flowgauge.routing.Network;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import flowgauge.table.Row;
import flowgauge.table.Table;
import flowgauge.units.Wire;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Scores engines against public runs of real Linux hosts on the FABRIC testbed: {@code single-flow.csv} from Datta and
 * Fund (IMC 2023; github.com/sdatta97/imcbbrrepro), and {@code bbr-beside-cubic.csv} from
 * github.com/ashutoshs25/bbr-dominance-experiments. Their figures are goodput, start-up included.
 */
public final class Testbed {
    /** The newest kernel that ran both CUBIC and BBR version 1. */
    private static final String KERNEL = "5.15";

    /** A full frame as HTB and the FIFO count it, and its payload beside TCP's timestamps. */
    private static final double SHAPED_BYTES = 1514;

    private static final double PAYLOAD_BYTES = 1448;

    /** The single flows had 100 MB buffers; the others Linux's own, of which about 3 MB is window. */
    private static final int LARGE_WINDOW = 70_000;

    private static final int DEFAULT_WINDOW = 2100;

    private Testbed() {}

    /** A dumbbell whose BBR flows come first. */
    private record Setup(double mbps, double rttMs, double bufferBytes, int bbr, int cubic) {
        boolean mixed() {
            return bbr + cubic > 1;
        }

        String group() {
            if (mixed()) {
                return "BBR beside CUBIC: its share";
            }
            return bbr > 0 ? "BBR alone" : mbps >= 250 && bufferBytes < 1e6 ? "CUBIC, 100 KiB, from 250 Mb/s" : "CUBIC";
        }

        Network network() {
            double rateBps = mbps * 1e6 * Wire.FULL_FRAME_BYTES / SHAPED_BYTES;
            TcpSettings tcp = new TcpSettings(Variant.CUBIC, mixed() ? DEFAULT_WINDOW : LARGE_WINDOW, 1460, 0.2, 2, 10);
            Queue queue = Queue.fifo(Limit.frames((long) (bufferBytes / SHAPED_BYTES)));
            double jitter = mixed() ? 8 * Wire.FULL_FRAME_BYTES / rateBps : 0;
            Scenario.Builder scenario = Scenario.builder(
                            "testbed", new Defaults(new LinkSettings(100e9, 0, 0), queue, tcp, jitter))
                    .hosts("sender", "receiver")
                    .switches("router")
                    .link("sender", "router")
                    .link("router", "receiver", new LinkSettings(rateBps, rttMs / 2e3, 0));
            for (int i = 0; i < bbr + cubic; i++) {
                Traffic traffic = new Traffic.Bulk(i < bbr ? tcp.withVariant(Variant.BBR) : tcp);
                scenario.add(Flow.of("f" + i, "sender", "receiver", traffic));
            }
            return Network.of(scenario.build().withRun(RunSettings.DEFAULT.withTimes(0, mixed() ? 120 : 60)));
        }

        /** Returns what the testbed measured: a single flow's goodput, or BBR's share. */
        double figure(Result result) {
            double[] bps = IntStream.range(0, bbr + cubic)
                    .mapToDouble(result::throughputBps)
                    .toArray();
            return mixed()
                    ? DoubleStream.of(bps).limit(bbr).sum()
                            / DoubleStream.of(bps).sum()
                    : bps[0] * PAYLOAD_BYTES / Wire.FULL_FRAME_BYTES;
        }
    }

    /**
     * Takes the tables' folder, the engines ({@code flow}), how many single flows and how many mixes to draw (all), and
     * the highest rate in Mb/s (any).
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            System.err.println("usage: Testbed FOLDER [ENGINE,... [SINGLE-FLOWS [MIXES [MOST-MBPS]]]]");
            System.exit(2);
        }
        Path folder = Path.of(args[0]);
        int mostMbps = number(args, 4);
        Map<Setup, Double> cases = draw(singleFlows(folder), number(args, 2), mostMbps);
        cases.putAll(draw(mixes(folder), number(args, 3), mostMbps));
        System.out.println("| Engine | Cases | Count | Log-error: mean / worst | Error of the share: mean / worst |");
        System.out.println("|---|---|---|---|---|");
        for (String engine : (args.length > 1 ? args[1] : "flow").split(",", -1)) {
            score(Engines.named(engine), cases);
        }
    }

    private static int number(String[] args, int index) {
        return args.length > index ? Integer.parseInt(args[index]) : Integer.MAX_VALUE;
    }

    private static void score(Engine engine, Map<Setup, Double> cases) throws IOException, InterruptedException {
        Map<String, DoubleSummaryStatistics> errors = new TreeMap<>();
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        Map<String, Integer> skipped = new TreeMap<>();
        for (Map.Entry<Setup, Double> each : cases.entrySet()) {
            Setup setup = each.getKey();
            double figure = measure(engine, setup);
            if (Double.isNaN(figure)) {
                skipped.merge(setup.group(), 1, Integer::sum);
                continue;
            }
            System.err.printf(
                    Locale.ROOT, "%s, %s: %.4g, testbed %.4g%n", engine.name(), setup, figure, each.getValue());
            errors.computeIfAbsent(setup.group(), absent -> new DoubleSummaryStatistics())
                    .accept(LogError.of(figure, each.getValue()));
            if (setup.mixed()) {
                shares.accept(Math.abs(figure - each.getValue()));
            }
        }
        errors.forEach((group, logs) -> System.out.printf(
                "| `%s` | %s | %d | %s | %s |%n",
                engine.name(), group, logs.getCount(), show(logs), group.endsWith("share") ? show(shares) : ""));
        skipped.forEach((group, count) ->
                System.out.printf("| `%s` | %s | %d | refused or failed | |%n", engine.name(), group, count));
    }

    /** Returns an engine's figure, or NaN after saying why there is none. */
    private static double measure(Engine engine, Setup setup) throws IOException, InterruptedException {
        Network network = setup.network();
        List<String> obstacles = Engines.refusals(engine, network);
        try {
            if (obstacles.isEmpty()) {
                Replications once = new Replications(
                        engine, network, Run.of(network.scenario().run()));
                return setup.figure(once.run(ResultCache::shared, new Progress(new PrintWriter(Writer.nullWriter())))
                        .get(0));
            }
        } catch (EngineException e) {
            obstacles = List.of(EngineException.describe(e));
        }
        System.err.println(engine.name() + ", " + setup + ": " + obstacles);
        return Double.NaN;
    }

    private static String show(DoubleSummaryStatistics errors) {
        return String.format(Locale.ROOT, "%.3f / %.2f", errors.getAverage(), errors.getMax());
    }

    /** Returns a seeded sample. A larger one holds every smaller one. */
    private static Map<Setup, Double> draw(Map<Setup, Double> all, int count, int mostMbps) {
        List<Setup> setups = new ArrayList<>(all.keySet());
        Collections.shuffle(setups, new Random(1));
        Map<Setup, Double> drawn = new LinkedHashMap<>(all);
        drawn.keySet()
                .retainAll(setups.stream()
                        .filter(setup -> setup.mbps() <= mostMbps)
                        .limit(count)
                        .collect(Collectors.toSet()));
        return drawn;
    }

    /** Returns the mean goodput over each setup's five trials. */
    private static Map<Setup, Double> singleFlows(Path folder) {
        Table table = table(folder.resolve("single-flow.csv"));
        return table.rows().stream()
                .filter(row -> row.text(table.get(List.of("kernel"))).startsWith(KERNEL))
                .collect(Collectors.groupingBy(
                        row -> {
                            int bbr = row.text(table.get(List.of("cc"))).equals("bbr") ? 1 : 0;
                            return new Setup(
                                    cell(table, row, "rate"),
                                    cell(table, row, "rtt"),
                                    1024 * cell(table, row, "buffer kb"),
                                    bbr,
                                    1 - bbr);
                        },
                        LinkedHashMap::new,
                        Collectors.averagingDouble(row -> 1e3 * cell(table, row, "receiver"))));
    }

    /** Returns BBR's share. Where the sums exceed the link's rate, the two kinds did not run at the same time. */
    private static Map<Setup, Double> mixes(Path folder) {
        Table table = table(folder.resolve("bbr-beside-cubic.csv"));
        Map<Setup, Double> shares = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            double mbps = cell(table, row, "rate");
            double rttMs = cell(table, row, "rtt");
            double bbrBps = cell(table, row, "bbr sum");
            double allBps = bbrBps + cell(table, row, "cubic sum");
            int bbr = (int) cell(table, row, "n bbr");
            int cubic = (int) cell(table, row, "n cubic");
            if (bbr > 0 && cubic > 0 && allBps <= mbps * 1e6) {
                double bufferBytes = cell(table, row, "buffer bdp") * mbps * rttMs * 1e3 / 8;
                shares.put(new Setup(mbps, rttMs, bufferBytes, bbr, cubic), bbrBps / allBps);
            }
        }
        return shares;
    }

    private static Table table(Path file) {
        return Table.parse(file.toString(), TextFiles.read(file), List.of());
    }

    private static double cell(Table table, Row row, String column) {
        return row.numeric(table.get(List.of(column))).number();
    }
}
