package flowgauge.benchmark;

import flowgauge.compare.Budget;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/**
 * Holds the ON/OFF models against a simulator on random chains of one to three bottlenecks, with one to three classes of
 * sources and at times long-lived TCP or UDP.
 */
public final class OnOffAccuracy {
    private static final List<String> MODELS = List.of("flow", "flow-ack", "flow-ack:two-state");
    private static final double FRAME_BITS = 8 * Wire.FULL_FRAME_BYTES;
    private static final double MOST_FRAMES = 250_000;
    private static final double TRANSFERS = 700;

    private final SplittableRandom random;
    private final double rateBps;
    private final double delaySeconds;
    private final int switches;

    private OnOffAccuracy(long seed) {
        random = new SplittableRandom(seed);
        rateBps = pick(2e6, 10e6, 10e6, 50e6, 100e6);
        delaySeconds = pick(1e-5, 1e-5, 2e-3, 5e-3, 10e-3, 25e-3, 60e-3);
        switches = (int) pick(2, 2, 3, 4);
    }

    /** Takes the number of scenarios (80), the first seed (1) and the simulator ({@code packet}). */
    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 80;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 1;
        Map<String, List<Comparison>> errors = new LinkedHashMap<>();
        for (long seed = first; seed < first + count; seed++) {
            Network network = new OnOffAccuracy(seed).network();
            Measurement reference = measure(args.length > 2 ? args[2] : "packet", network);
            for (String model : MODELS) {
                errors.computeIfAbsent(model, unused -> new ArrayList<>())
                        .add(Judge.compare(network, measure(model, network), reference, Budget.NONE));
            }
        }
        System.out.println(
                "| Model | Throughput: mean / 90th percentile / worst | Transfer time: mean / 90th percentile / worst |");
        System.out.println("|---|---|---|");
        errors.forEach(
                (model, each) -> System.out.println("| `" + model + "` | " + summary(each, Comparison::meanLogError)
                        + " | " + summary(each, Comparison::transferTimeLogError) + " |"));
    }

    private static Measurement measure(String name, Network network) {
        Engine engine = Engines.named(name);
        return Measurement.of(
                engine,
                network,
                List.of(engine.run(network, Run.of(network.scenario().run()))));
    }

    private static String summary(List<Comparison> all, ToDoubleFunction<Comparison> error) {
        double[] sorted = all.stream().mapToDouble(error).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%.3f / %.2f / %.2f",
                new Sample(sorted).mean(),
                sorted[sorted.length * 9 / 10],
                sorted[sorted.length - 1]);
    }

    private Network network() {
        TcpSettings tcp = new TcpSettings(
                random.nextInt(3) == 0 ? TcpSettings.Variant.SACK : TcpSettings.Variant.NEWRENO,
                (int) pick(14, 14, 20, 32, 44, 64, 128),
                1460,
                pick(1, 1, 0.2),
                1,
                1);
        LinkSettings access = new LinkSettings(rateBps * pick(1, 2, 10, 10), 0, 0);
        Queue queue = Queue.fifo(Limit.frames((long) pick(10, 20, 30, 50, 100, 300, 2000)));
        Scenario.Builder scenario = Scenario.builder(
                        "random", new Defaults(access, queue, tcp, FRAME_BITS / rateBps / 2))
                .switches("s0");
        for (int i = 1; i < switches; i++) {
            double loss = delaySeconds < 1e-3 ? 0 : pick(0, 0, 0, 0, 0.001, 0.005);
            scenario.switches("s" + i)
                    .link(
                            "s" + (i - 1),
                            "s" + i,
                            new LinkSettings(
                                    rateBps * pick(1, 1, 1, 2), delaySeconds * random.nextDouble(0.3, 1), loss));
        }
        int classes = (int) pick(1, 2, 2, 3);
        double load = random.nextDouble(0.15, 1.1);
        double typicalBytes = pick(10e3, 30e3, 100e3, 300e3);
        double rarestSeconds = 0;
        for (int k = 0; k < classes; k++) {
            double bytes = typicalBytes * pick(0.5, 1, 2);
            int count = (int) (classes < 3 ? pick(2, 4, 8, 12) : pick(1, 3, 5));
            double sendSeconds = bytes / 1460 * FRAME_BITS / rateBps;
            double idleSeconds = count * sendSeconds * classes / load;
            rarestSeconds = Math.max(rarestSeconds, (idleSeconds + 12 * switches * delaySeconds + sendSeconds) / count);
            Distribution size = List.of(
                            new Distribution.Constant(bytes),
                            new Distribution.Exponential(bytes),
                            new Distribution.Pareto(bytes, 2.5))
                    .get(random.nextInt(3));
            add(
                    scenario,
                    access,
                    k,
                    new Traffic.OnOff(tcp, count, size, new Distribution.Exponential(idleSeconds), null));
        }
        int background = random.nextInt(5);
        if (background < 2) {
            add(scenario, access, classes, background == 0 ? new Traffic.Bulk(tcp) : new Traffic.Udp(rateBps / 4));
        }
        double seconds =
                Math.min(TRANSFERS * rarestSeconds, MOST_FRAMES * FRAME_BITS / rateBps / (background == 0 ? 1 : load));
        return Network.of(scenario.build().withRun(RunSettings.DEFAULT.withTimes(2 + seconds / 15, seconds)));
    }

    private void add(Scenario.Builder scenario, LinkSettings access, int index, Traffic traffic) {
        int near = random.nextInt(switches - 1);
        int far = random.nextInt(near + 1, switches);
        boolean back = index > 0 && random.nextInt(4) == 0;
        scenario.hosts("a" + index, "b" + index)
                .link("a" + index, "s" + (back ? far : near), access.withDelay(delaySeconds * random.nextDouble(0.4)))
                .link("b" + index, "s" + (back ? near : far))
                .add(Flow.of("f" + index, "a" + index, "b" + index, traffic));
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }
}
