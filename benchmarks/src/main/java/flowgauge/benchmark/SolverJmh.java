package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The warm time of a whole solve, from the routed network to the result, measured by JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up
public class SolverJmh {
    @Param({"flow", "flow-ack"})
    public String engine;

    @Param({"paper", "large", "large-lossy"})
    public String tree;

    private Engine solver;
    private Network network;

    public SolverJmh() {}

    @Setup
    public void route() {
        solver = Engines.named(engine);
        network = Network.of(
                tree.equals("paper") ? Trees.paper() : Trees.large(10, tree.equals("large") ? "unlimited" : "100"));
    }

    @Benchmark
    public Result solve() {
        return solver.run(network, Run.of(network.scenario().run()));
    }

    public static void main(String[] args) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(SolverJmh.class.getName()).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        Iterable<RunResult> results = new Runner(options.build()).run();
        System.out.println("| Engine | Tree | ms a solve | 99.9% interval |\n|---|---|---|---|");
        for (RunResult result : results) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.3f | %.3f |%n",
                    result.getParams().getParam("engine"),
                    result.getParams().getParam("tree"),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError());
        }
    }
}
