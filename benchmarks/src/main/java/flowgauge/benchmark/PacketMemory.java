package flowgauge.benchmark;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generators;
import flowgauge.routing.Network;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The heap that {@code packet} keeps alive for 10,000 flows, for 120,000 sources and for a million transfers. */
public final class PacketMemory {
    /** Web sources as in Below and Killat's paper, which load the link to three quarters. */
    private static final String SOURCES = """
            hosts: [servers, clients]
            switches: [a, b]
            defaults: {link: {rate: 10Gbps, delay: 1ms}, queue: {limit: 2000}, tcp: {window: 44}}
            links: [{between: [servers, a]}, {between: [a, b], rate: 2Gbps, delay: 10ms}, {between: [b, clients]}]
            flows:
              - {type: onoff, from: servers, to: clients, count: 120000,
                 size: {distribution: power-tail, mean: 60kB, shape: 1.5}, idle: {distribution: exponential, mean: 40s}}
            """;

    private PacketMemory() {}

    public static void main(String[] args) {
        System.out.println("| Scenario | Simulated | Events | Time, with the collections | Most live heap |");
        System.out.println("|---|---|---|---|---|");
        Network tree = Network.of(Generators.generate(
                "tree",
                Map.of("seed", "1", "min-leaves", "12", "max-leaves", "18", "min-flows", "3", "max-flows", "3")));
        String treeName = "tree of " + tree.flows().size() + " flows";
        measure(treeName, tree, lasting(tree, 2));
        Network sources = ScenarioFile.parse("sources.yaml", SOURCES);
        measure("120000 ON/OFF sources", sources, lasting(sources, 20));
        Network fatTree = Network.of(Generators.generate(
                "fat-tree",
                Map.of(
                        "k",
                        "16",
                        "rate",
                        "10Gbps",
                        "variant",
                        "dctcp",
                        "aqm",
                        "mark:20",
                        "load",
                        "0.5",
                        "sizes",
                        "2kB",
                        "transfers",
                        "1000000")));
        measure(
                "a million transfers, 1024 hosts",
                fatTree,
                Run.of(fatTree.scenario().run()));
    }

    private static Run lasting(Network network, double seconds) {
        return Run.of(network.scenario().run().withTimes(0.5, seconds - 0.5));
    }

    private static void measure(String name, Network network, Run run) {
        CompletableFuture<Result> running =
                CompletableFuture.supplyAsync(() -> Engines.named("packet").run(network, run));
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        long mostBytes = 0;
        for (long pauseMillis = 100; !running.isDone(); pauseMillis += pauseMillis / 3) {
            // A full collection is slow, so a long run is looked at less and less often.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
            memory.gc();
            mostBytes = Math.max(mostBytes, memory.getHeapMemoryUsage().getUsed());
        }
        Result result = running.join();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.3g s | %.0f M | %.1f s | %.0f MB |%n",
                name,
                run.endSeconds(),
                result.counters().getOrDefault("events", 0.0) / 1e6,
                result.engineSeconds(),
                mostBytes / 1e6);
    }
}
