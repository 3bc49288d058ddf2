package flowgauge.benchmark;

import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.generate.Generators;
import flowgauge.routing.Network;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * Solves seeded scenarios of every generator, regime and scheduler. For an engine that has them, every other one gets BBR,
 * DCTCP, ECN and AQMs. The arguments are their number, the first seed and the engines. Exits with 1 on a failure.
 */
public final class SolverConvergence {
    private static final List<String> MODELS = List.of("flow", "flow-ack", "flow-basic");

    private final String model;
    private final IntSummaryStatistics iterations = new IntSummaryStatistics();
    private int held;
    private int failed;
    private double mostSeconds;

    private SolverConvergence(String model) {
        this.model = model;
    }

    public static void main(String[] args) {
        int count = args.length == 0 ? 10_000 : Integer.parseInt(args[0]);
        int first = args.length < 2 ? 0 : Integer.parseInt(args[1]);
        List<String> models = args.length < 3 ? MODELS : List.of(args).subList(2, args.length);
        List<SolverConvergence> tallies =
                models.stream().map(SolverConvergence::new).toList();
        for (int seed = first; seed < first + count; seed++) {
            for (SolverConvergence tally : tallies) {
                boolean modern =
                        seed % 2 == 1 && Engines.named(tally.model).features().contains(Feature.BBR);
                tally.solve(draw(seed, modern));
            }
        }
        System.out.println(
                "| Engine | Scenarios | Converged | With corrections held | Failed | Mean iterations | Most | Most seconds |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (SolverConvergence tally : tallies) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %d | %d | %d | %.1f | %d | %.1f |%n",
                    tally.model,
                    count,
                    count - tally.held - tally.failed,
                    tally.held,
                    tally.failed,
                    tally.iterations.getAverage(),
                    tally.iterations.getMax(),
                    tally.mostSeconds);
        }
        System.exit(tallies.stream().anyMatch(tally -> tally.failed > 0) ? 1 : 0);
    }

    private static Network draw(int seed, boolean modern) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String kind = pick(
                random,
                "random",
                "random",
                "random",
                "random",
                "random",
                "tree",
                "dumbbell",
                "parking-lot",
                "daisy-chain",
                "fat-tree",
                "line");
        Map<String, String> options = new HashMap<>(Map.of("seed", Integer.toString(seed)));
        if (kind.equals("random")) {
            options.put("regime", pick(random, "loss-free", "lossy", "short-queues"));
            options.put("scheduler", pick(random, "fifo", "fifo", "wfq", "priority", "nested", "mixed"));
            options.put("max-flows", pick(random, "8", "30"));
        } else {
            options.put("buffer", pick(random, "unlimited", "5", "10", "30", "100", "64kB"));
            options.put("scheduler", pick(random, "fifo", "fifo", "wfq", "priority"));
            options.put("variant", pick(random, "reno", "newreno", "sack", "cubic"));
            options.put("window", pick(random, "14", "64", "1000"));
            options.put("loss", pick(random, "0", "0", "0.0001", "0.01"));
            options.put("rate", (1 + random.nextInt(1000)) + "Mbps");
            options.put("delay", (int) Math.pow(1e4, random.nextDouble()) + "us");
            options.put("max-depth", "3");
            options.put("cross-traffic", pick(random, "true", "false"));
        }
        if (modern && kind.equals("random")) {
            options.put("mix", pick(random, "bbr", "dctcp", "codel", "all", "all"));
        } else if (modern) {
            options.put("variant", pick(random, "bbr", "dctcp", "cubic", "sack"));
            options.put("aqm", pick(random, "drop-tail", "red:5:15", "mark:4", "mark:20", "codel", "fq-codel"));
            options.put("ecn", pick(random, "true", "false", "false"));
        }
        options.keySet().retainAll(Generators.options(kind));
        return Network.of(Generators.generate(kind, options).withName(kind + "-" + seed));
    }

    private static String pick(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }

    private void solve(Network network) {
        try {
            Result result =
                    Engines.named(model).run(network, Run.of(network.scenario().run()));
            mostSeconds = Math.max(mostSeconds, result.engineSeconds());
            iterations.accept(Objects.requireNonNull(result.convergence()).iterations());
            if (result.counters().containsKey("held_parts")) {
                held++;
                System.err.println(model + " held its corrections on '"
                        + network.scenario().name() + "'");
            }
        } catch (EngineException e) {
            failed++;
            System.err.println(e.getMessage());
        }
    }
}
