package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The solver beside its peers: in a fresh JVM and warm against SimGrid on large trees, and warm against ns-3 on a
 * tree of the paper's size. The argument is the number of runs of which the median counts.
 */
public final class SolverSpeed {
    private static final List<String> MODELS = List.of("flow", "flow-ack");

    /** A network is solved until so many flows have been, to warm Java up, and then as often again. */
    private static final int WARM_FLOWS = 2_000_000;

    private SolverSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int runs = args.length == 0 ? 7 : Integer.parseInt(args[0]);
        String simGrid = "exec:" + Path.of(System.getProperty("flowgauge.root", "."), "examples", "simgrid", "lv08");
        System.out.println("| Case | Peer | flow | flow-ack | flow is faster by | flow-ack is faster by |");
        System.out.println("|---|---|---|---|---|---|");
        Path file = Files.createTempFile("flowgauge-tree", ".yaml");
        try {
            for (int flowsPerHost : new int[] {10, 49}) {
                Scenario tree = Trees.large(flowsPerHost, "unlimited");
                Files.writeString(file, ScenarioFile.write(tree));
                String name = String.format(
                        Locale.ROOT,
                        "%,d flows, %,d hosts",
                        tree.flows().size(),
                        tree.hosts().size());
                double[] seconds = inTurn(file, List.of(simGrid, MODELS.get(0), MODELS.get(1)), runs);
                print(name + ", fresh JVM", "SimGrid", seconds[0], seconds[1], seconds[2]);
                Network network = Network.of(tree);
                print(
                        name + ", warm",
                        "SimGrid",
                        seconds[0],
                        warm(network, MODELS.get(0)),
                        warm(network, MODELS.get(1)));
            }
        } finally {
            Files.delete(file);
        }
        Network paper = Network.of(Trees.paper());
        Run twoSeconds = Run.of(paper.scenario().run().withTimes(0.1, 1.9));
        Engine ns3 = Engines.named("ns3");
        double peer =
                ns3.availability().found() ? TimedRun.of(ns3, paper, twoSeconds).seconds() : Double.NaN;
        print(
                paper.flows().size() + " flows, warm",
                "ns-3 for 2 s",
                peer,
                warm(paper, MODELS.get(0)),
                warm(paper, MODELS.get(1)));
    }

    /** Returns each engine's median. They take turns, so that a slow spell of the machine falls on all alike. */
    private static double[] inTurn(Path scenario, List<String> engines, int runs)
            throws IOException, InterruptedException {
        double[][] seconds = new double[engines.size()][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < engines.size(); i++) {
                seconds[i][run] = fresh(scenario, engines.get(i));
            }
        }
        return Arrays.stream(seconds).mapToDouble(SolverSpeed::median).toArray();
    }

    /** Returns the {@code engine_seconds} of {@code flowgauge run}, or NaN if the engine cannot run here. */
    private static double fresh(Path scenario, String engine) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Commands.inFreshJvm(
                        List.of(), List.of("run", scenario, "--engine=" + engine, "--format=json", "--no-cache")))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] json = process.getInputStream().readAllBytes();
        return process.waitFor() == 0
                ? Json.MAPPER.readTree(json).path("engine_seconds").asDouble(Double.NaN)
                : Double.NaN;
    }

    private static double warm(Network network, String model) {
        double[] seconds =
                new double[Math.min(4000, WARM_FLOWS / network.flows().size())];
        for (int i = -seconds.length; i < seconds.length; i++) {
            seconds[Math.max(0, i)] = Engines.named(model)
                    .run(network, Run.of(network.scenario().run()))
                    .engineSeconds();
        }
        return median(seconds);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }

    private static void print(String name, String peer, double peerSeconds, double flow, double flowAck) {
        boolean found = !Double.isNaN(peerSeconds);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s: %s | %.2f ms | %.2f ms | %s | %s |%n",
                name,
                peer,
                found ? String.format(Locale.ROOT, "%,.0f ms", 1e3 * peerSeconds) : "not installed",
                1e3 * flow,
                1e3 * flowAck,
                found ? String.format(Locale.ROOT, "%,.1fx", peerSeconds / flow) : "",
                found ? String.format(Locale.ROOT, "%,.1fx", peerSeconds / flowAck) : "");
    }
}
