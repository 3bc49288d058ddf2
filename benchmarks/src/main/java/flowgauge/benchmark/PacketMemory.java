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

/** The heap that {@code packet} keeps alive for 10,000 flows and for 120,000 sources, in a short and a long run. */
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
        measure(treeName, tree, 1);
        measure(treeName, tree, 4);
        Network sources = ScenarioFile.parse("sources.yaml", SOURCES);
        measure("120000 ON/OFF sources", sources, 10);
        measure("120000 ON/OFF sources", sources, 40);
    }

    private static void measure(String name, Network network, double seconds) {
        Run run = Run.of(network.scenario().run().withTimes(0.5, seconds - 0.5));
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
                "| %s | %.0f s | %.0f M | %.1f s | %.0f MB |%n",
                name,
                seconds,
                result.counters().getOrDefault("events", 0.0) / 1e6,
                result.engineSeconds(),
                mostBytes / 1e6);
    }
}
