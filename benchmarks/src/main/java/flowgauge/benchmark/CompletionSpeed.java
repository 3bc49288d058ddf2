package flowgauge.benchmark;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.generate.Generators;
import flowgauge.routing.Network;
import java.util.HashMap;
import java.util.Map;

/**
 * The model of completion times beside the simulators on a DCTCP fat tree, and alone on 1,024 hosts:
 * {@code CompletionSpeed SIZES [TRANSFERS]}, where SIZES is as for {@code generate --sizes}.
 */
public final class CompletionSpeed {
    private static final int WARM_RUNS = 20;

    private CompletionSpeed() {}

    public static void main(String[] args) {
        if (args.length == 0) {
            throw new IllegalArgumentException("name the sizes, such as a file with the web-search CDF");
        }
        Network small = fatTree(args[0], "4", "300");
        double model = Double.POSITIVE_INFINITY;
        for (int i = 0; i < WARM_RUNS; i++) {
            model = Math.min(model, run("flow", small).engineSeconds());
        }
        System.out.printf("16 hosts: flow %.3f s%n", model);
        for (String engine : new String[] {"packet", "ns3"}) {
            double seconds = Math.min(
                    run(engine, small).engineSeconds(),
                    engine.equals("packet") ? run(engine, small).engineSeconds() : Double.POSITIVE_INFINITY);
            System.out.printf("16 hosts: %s %.2f s, %.0f times as long%n", engine, seconds, seconds / model);
        }
        Result large = run("flow", fatTree(args[0], "16", args.length > 1 ? args[1] : "1000000"));
        System.out.printf(
                "1,024 hosts: flow %.1f s for %,d transfers, in a heap of at most %.1f GB%n",
                large.engineSeconds(),
                large.transferSeconds().length,
                (double) Runtime.getRuntime().maxMemory() / 1e9);
    }

    private static Network fatTree(String sizes, String k, String transfers) {
        Map<String, String> options = new HashMap<>(Map.of(
                "rate",
                "10Gbps",
                "delay",
                "2us",
                "variant",
                "dctcp",
                "aqm",
                "mark:65",
                "buffer",
                "1000",
                "window",
                "300",
                "initial-window",
                "10",
                "rto",
                "5ms",
                "flows-per-host",
                "4",
                "load",
                "0.5"));
        options.putAll(Map.of("sizes", sizes, "k", k, "transfers", transfers));
        return Network.of(Generators.generate("fat-tree", options));
    }

    private static Result run(String engine, Network network) {
        return Engines.named(engine).run(network, Run.of(network.scenario().run()));
    }
}
