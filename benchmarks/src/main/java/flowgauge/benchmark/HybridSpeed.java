package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.suite.SuiteReader;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cost of {@code hybrid} and of ns-2 on the four-round-trip cases of the suite {@code hybrid}. The argument is the
 * number of simulated seconds. Host jitter is off, as ns-2 runs it in Tcl, which would flatter the model.
 */
public final class HybridSpeed {
    private static final int REPEATS = 101;

    private HybridSpeed() {}

    public static void main(String[] args) {
        double seconds = args.length == 0 ? 100 : Double.parseDouble(args[0]);
        Engine hybrid = Engines.named("hybrid");
        Engine ns2 = Engines.named("ns2");
        List<Network> networks = SuiteReader.cases("hybrid").stream()
                .filter(each -> each.group().startsWith("round-trips"))
                .map(each -> withoutJitter(each.network().get().scenario()))
                .toList();
        Run run = Run.of(networks.get(0).scenario().run().withTimes(seconds / 10, seconds * 9 / 10));
        double cold =
                TimedRun.of(hybrid, networks.get(networks.size() - 1), run).seconds();
        // Lets Java compile the model for every case before any of them is timed.
        networks.forEach(network -> medianSeconds(hybrid, network, run));

        System.out.println("| Bottleneck | Queue | hybrid | Steps | ns-2 | Faster than ns-2 |");
        System.out.println("|---|---|---|---|---|---|");
        for (Network network : networks) {
            double peer =
                    ns2.availability().found() ? TimedRun.of(ns2, network, run).seconds() : Double.NaN;
            double steps = hybrid.run(network, run).counters().getOrDefault("steps", Double.NaN);
            printRow(network, "", medianSeconds(hybrid, network, run), steps, peer);
            if (network.equals(networks.get(networks.size() - 1))) {
                printRow(network, ", first run in a JVM", cold, steps, peer);
            }
        }
    }

    private static double medianSeconds(Engine engine, Network network, Run run) {
        return IntStream.range(0, REPEATS)
                .mapToDouble(i -> TimedRun.of(engine, network, run).seconds())
                .sorted()
                .toArray()[REPEATS / 2];
    }

    private static void printRow(Network network, String remark, double own, double steps, double peer) {
        Port bottleneck = network.ports().get(0);
        System.out.printf(
                Locale.ROOT,
                "| %.0f Mb/s%s | %d | %.1f ms | %.0f | %s |%n",
                bottleneck.link().rateBps() / 1e6,
                remark,
                ((Queue.Fifo) bottleneck.queue()).limit().amount(),
                own * 1e3,
                steps,
                Double.isNaN(peer)
                        ? "not installed | "
                        : String.format(Locale.ROOT, "%.2f s | %.0fx", peer, peer / own));
    }

    private static Network withoutJitter(Scenario given) {
        return Network.of(new Scenario(
                given.name(),
                given.hosts(),
                given.switches(),
                given.defaults().withHostJitter(0),
                given.links(),
                given.ports(),
                given.flows(),
                given.run()));
    }
}
