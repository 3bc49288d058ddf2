package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.routing.Network;
import flowgauge.suite.SuiteReader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** The sawtooth of the one-flow case of the suite {@code hybrid}, in each engine that the arguments name. */
public final class HybridSawtooth {
    private static final double STEP_SECONDS = 0.002;

    private HybridSawtooth() {}

    public static void main(String[] args) {
        Network network = SuiteReader.cases("hybrid").get(0).network().get();
        Run run = Run.of(network.scenario().run()).withTrace(STEP_SECONDS);
        System.out.println("| Engine | Slow start ends | Period | Peak | Trough | Last cut |");
        System.out.println("|---|---|---|---|---|---|");
        for (String name : args.length == 0 ? List.of("hybrid", "ns2") : List.of(args)) {
            Engine engine = Engines.named(name);
            if (engine.availability().found()) {
                printRow(name, Objects.requireNonNull(engine.run(network, run).trace()), run.warmupSeconds());
            } else {
                System.out.println("| " + name + " | not installed | | | | |");
            }
        }
    }

    private static void printRow(String name, Trace trace, double warmupSeconds) {
        float[] window = trace.values(Trace.Series.WINDOW, 0);
        int[] cuts = IntStream.range(1, window.length)
                .filter(i -> window[i] < 0.8 * window[i - 1])
                .toArray();
        int[] settled = IntStream.of(cuts)
                .filter(i -> trace.timeSeconds(i) > warmupSeconds)
                .toArray();
        int last = settled[settled.length - 1];
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s | %.3f s | %.1f | %.1f | %.2f s |%n",
                name,
                trace.timeSeconds(cuts[0]),
                (last - settled[0]) * STEP_SECONDS / (settled.length - 1),
                window[last - 1],
                window[last],
                trace.timeSeconds(last));
    }
}
