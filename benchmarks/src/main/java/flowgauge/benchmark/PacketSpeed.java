package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.files.Folders;
import flowgauge.generate.Generators;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The processor time of a simulated second in {@code packet}, ns-2 and ns-3, on trees of Algorithm 2. Each argument is a
 * tree's options, such as {@code seed=5,variant=cubic}. The first of packet's runs includes the time for which Java has
 * not yet compiled the code that the tree needs. ns-2 runs without the Tcl that gives {@code delay_p99_s}, which would
 * double its time.
 */
public final class PacketSpeed {
    /** Every engine starts its flows in the first 10 ms, and they are at full speed a few round trips later. */
    private static final double WARMUP_SECONDS = 0.1;

    private static final String DELAY_COUNTER = "[fanOut [list $counter_ $target]]";
    private static final String LOSSY = "seed=5,window=1000,buffer=100,";
    private static final List<String> TREES = List.of(
            "seed=5",
            "seed=1",
            LOSSY + "variant=cubic",
            LOSSY + "variant=sack,ecn=true,aqm=mark:20",
            LOSSY + "variant=bbr,aqm=fq-codel");

    private PacketSpeed() {}

    public static void main(String[] args) throws IOException {
        System.out.println("| Tree | Flows | packet, first run | packet | ns-2 | ns-3 | Times ns-2 | Times ns-3 |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (String options : args.length == 0 ? TREES : List.of(args)) {
            Network tree = Network.of(Generators.generate("tree", parse(options)));
            double first = perSimulatedSecond("packet", tree, 4);
            double own = perSimulatedSecond("packet", tree, 4);
            double ns2 = bareNs2(tree, 4);
            double ns3 = perSimulatedSecond("ns3", tree, 0.5);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.3f s | %.3f s | %s | %s | %s | %s |%n",
                    options,
                    tree.flows().size(),
                    first,
                    own,
                    cell("%.2f s", ns2),
                    cell("%.1f s", ns3),
                    cell("%.1f", ns2 / own),
                    cell("%.0f", ns3 / own));
        }
    }

    private static Map<String, String> parse(String options) {
        return Arrays.stream(options.split(",", -1))
                .map(option -> option.contains("=") ? option.split("=", 2) : new String[] {"seed", option})
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static double bareNs2(Network tree, double seconds) throws IOException {
        Engine engine = Engines.named("ns2");
        if (!canRun(engine, tree)) {
            return Double.NaN;
        }
        Path folder = Files.createTempDirectory("flowgauge-benchmark");
        try {
            engine.emit(tree, lasting(tree, seconds), folder);
            Path traffic = folder.resolve("traffic.tcl");
            String script = Files.readString(traffic);
            if (!script.contains(DELAY_COUNTER)) {
                throw new IllegalStateException("traffic.tcl no longer counts delays by " + DELAY_COUNTER);
            }
            Files.writeString(traffic, script.replace(DELAY_COUNTER, "$target"));
            Commands.seconds(folder, List.of("sh", folder.resolve("run.sh").toString()));
            String result = Files.readString(folder.resolve("result.txt"));
            return Double.parseDouble(result.replaceFirst("(?s).*\nseconds (\\S+).*", "$1")) / seconds;
        } finally {
            Folders.delete(folder);
        }
    }

    private static boolean canRun(Engine engine, Network tree) {
        return engine.availability().found() && Engines.refusals(engine, tree).isEmpty();
    }

    private static double perSimulatedSecond(String name, Network tree, double seconds) {
        Engine engine = Engines.named(name);
        return canRun(engine, tree)
                ? TimedRun.of(engine, tree, lasting(tree, seconds)).seconds() / seconds
                : Double.NaN;
    }

    private static Run lasting(Network tree, double seconds) {
        return Run.of(tree.scenario().run().withTimes(WARMUP_SECONDS, seconds - WARMUP_SECONDS));
    }

    private static String cell(String format, double value) {
        return Double.isNaN(value) ? "not run" : String.format(Locale.ROOT, format, value);
    }
}
