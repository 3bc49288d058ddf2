package flowgauge.benchmark;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.util.Locale;
import java.util.Objects;

/**
 * How the solver's time grows up to a million flows. It needs a heap of 2 GB. The arguments are the engine
 * and the queues' limit: by default {@code flow unlimited}.
 */
public final class SolverScale {
    private SolverScale() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT, "Heap limit: %.1f GB%n%n", Runtime.getRuntime().maxMemory() / 1e9);
        System.out.println("| Flows | Queues | Engine | Routing | Solving | Iterations | ns a flow hop |");
        System.out.println("|---|---|---|---|---|---|---|");
        String engine = args.length > 0 ? args[0] : "flow";
        String buffer = args.length > 1 ? args[1] : "unlimited";
        for (int flowsPerHost : new int[] {9, 88, 875}) {
            long start = System.nanoTime();
            Network network = Network.of(Trees.large(flowsPerHost, buffer));
            double routing = (System.nanoTime() - start) / 1e9;
            long hops = network.flows().stream()
                    .mapToLong(flow -> flow.routes().get(0).hops())
                    .sum();
            Result result =
                    Engines.named(engine).run(network, Run.of(network.scenario().run()));
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %s | %s | %.2f s | %.2f s | %d | %.0f |%n",
                    result.flowCount(),
                    buffer,
                    engine,
                    routing,
                    result.engineSeconds(),
                    Objects.requireNonNull(result.convergence()).iterations(),
                    1e9 * result.engineSeconds() / (double) hops);
        }
    }
}
