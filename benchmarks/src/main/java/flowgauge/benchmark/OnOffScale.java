package flowgauge.benchmark;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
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
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times the ON/OFF models on many sources, and measures the heap that {@code packet} needs for 120,000. */
public final class OnOffScale {
    private static final int CLASSES = 100;
    private static final int BOTTLENECKS = 4;

    private OnOffScale() {}

    /** Takes the models to time, by default {@code flow} and {@code flow-ack}. */
    public static void main(String[] args) {
        System.out.println(
                "| Sources | Offered load | Engine | CPU seconds | Solves | Error of a transfer time, mean / worst |");
        System.out.println("|---|---|---|---|---|---|");
        for (String engine : args.length > 0 ? List.of(args) : List.of("flow", "flow-ack")) {
            for (double load : new double[] {0.7, 1.2}) {
                time("100, all different", engine, 1, 10e6, load);
                time("100,000 in 100 classes", engine, 1000, 1e9, load);
            }
        }
        Network network = network(1200, 1e9, 0.7);
        System.gc();
        ManagementFactory.getMemoryPoolMXBeans().forEach(pool -> pool.resetPeakUsage());
        double before = cpuSeconds();
        Engines.named("packet").run(network, Run.of(network.scenario().run()));
        long peakBytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        System.out.printf(
                Locale.ROOT,
                "%n`packet`, 120,000 sources for %.0f simulated seconds: %.1f CPU seconds, at most %d MB of heap.%n",
                Run.of(network.scenario().run()).endSeconds(),
                cpuSeconds() - before,
                peakBytes / 1_000_000);
    }

    private static void time(String label, String engine, int count, double rateBps, double load) {
        Network network = network(count, rateBps, load);
        double before = cpuSeconds();
        Result result =
                Engines.named(engine).run(network, Run.of(network.scenario().run()));
        Result.Convergence work = result.convergence();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f%% | `%s` | %.1f | %d | %.1f%% / %.1f%% |%n",
                label,
                100 * load,
                engine,
                cpuSeconds() - before,
                work == null ? 0 : work.iterations(),
                100 * result.counters().getOrDefault("sampling_error_mean", 0.0),
                100 * result.counters().getOrDefault("sampling_error_max", 0.0));
    }

    /** Returns a chain of bottlenecks, each of which is crossed by 40 classes with their own hosts, delays and sizes. */
    private static Network network(int count, double rateBps, double load) {
        LinkSettings access = new LinkSettings(10 * rateBps, 0, 0);
        Defaults defaults = new Defaults(access, Queue.fifo(Limit.frames(200)), TcpSettings.DEFAULT.withWindow(44), 0);
        Scenario.Builder scenario = Scenario.builder("scale", defaults).switches("s0");
        for (int i = 1; i <= BOTTLENECKS; i++) {
            scenario.switches("s" + i).link("s" + (i - 1), "s" + i, new LinkSettings(rateBps, 5e-3, 0));
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < CLASSES; k++) {
            boolean through = k % (BOTTLENECKS + 1) == BOTTLENECKS;
            int first = through ? 0 : k % (BOTTLENECKS + 1);
            double bytes = random.nextDouble(20e3, 200e3);
            double idleSeconds = count * 8.4 * bytes / (load * rateBps / 40);
            Traffic traffic = new Traffic.OnOff(
                    defaults.tcp(),
                    count,
                    new Distribution.Pareto(bytes, 2.5),
                    new Distribution.Exponential(idleSeconds),
                    null);
            scenario.hosts("a" + k, "b" + k)
                    .link("a" + k, "s" + first, access.withDelay(random.nextDouble(10e-3)))
                    .link("b" + k, "s" + (through ? BOTTLENECKS : first + 1))
                    .add(Flow.of("f" + k, "a" + k, "b" + k, traffic));
        }
        return Network.of(scenario.build().withRun(RunSettings.DEFAULT.withTimes(2, 58)));
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
