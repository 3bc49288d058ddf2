package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.generate.Generators;
import flowgauge.routing.Network;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The cost of a simulated second in {@code packet}, ns-2 and ns-3, on trees of Algorithm 2. Arguments are the seeds of
 * the trees. The first row includes the time that Java takes to compile the simulator.
 */
public final class PacketSpeed {
    /** Every engine starts its flows in the first 10 ms, and they are at full speed a few round trips later. */
    private static final double WARMUP_SECONDS = 0.1;

    private PacketSpeed() {}

    public static void main(String[] args) {
        System.out.println(
                "| Tree | Flows | packet | ns-2 | ns-3 | Faster than ns-2 | Faster than ns-3 | ns an event |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (String seed : args.length == 0 ? List.of("5", "4", "1") : List.of(args)) {
            Network tree = Network.of(Generators.generate("tree", Map.of("seed", seed)));
            TimedRun packet = TimedRun.of(Engines.named("packet"), tree, lasting(tree, 7));
            double own = packet.seconds() / 7;
            double ns2 = perSimulatedSecond("ns2", tree, 7);
            double ns3 = perSimulatedSecond("ns3", tree, 1);
            System.out.printf(
                    Locale.ROOT,
                    "| seed %s | %d | %.4f s | %s | %s | %s | %s | %.0f |%n",
                    seed,
                    tree.flows().size(),
                    own,
                    cell("%.2f s", ns2),
                    cell("%.1f s", ns3),
                    cell("%.0fx", ns2 / own),
                    cell("%.0fx", ns3 / own),
                    1e9 * packet.seconds() / packet.events());
        }
    }

    private static double perSimulatedSecond(String name, Network tree, double seconds) {
        Engine peer = Engines.named(name);
        return peer.availability().found()
                ? TimedRun.of(peer, tree, lasting(tree, seconds)).seconds() / seconds
                : Double.NaN;
    }

    private static Run lasting(Network tree, double seconds) {
        return Run.of(tree.scenario().run().withTimes(WARMUP_SECONDS, seconds - WARMUP_SECONDS));
    }

    private static String cell(String format, double value) {
        return Double.isNaN(value) ? "not installed" : String.format(Locale.ROOT, format, value);
    }
}
