package flowgauge.cli;

import flowgauge.allocation.Allocation;
import flowgauge.allocation.Allocator;
import flowgauge.allocation.Refiner;
import flowgauge.allocation.TargetErrors;
import flowgauge.allocation.TrafficMatrix;
import flowgauge.campaign.Admission;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.Csv;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.output.Words;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import flowgauge.stats.Measurement;
import flowgauge.units.Unit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "allocate", description = "Give a topology the web sources that meet a traffic matrix.")
final class AllocateCommand implements Callable<Integer> {
    private static final List<String> COLUMNS = List.of(
            "from", "to", "sources", "target_bps", "expected_bps", "source_bps", "on_time_s", "rtt_s", "round_trips");
    private static final int MOST_WARNINGS = 20;

    enum Format {
        YAML,
        CSV
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MATRIX.csv", description = "Rows of from,to,rate, or a square table.")
    private Path matrixFile = Path.of("");

    @Option(
            names = "--topology",
            required = true,
            paramLabel = "SCENARIO",
            description = "The network. Flows that it has stay as background traffic.")
    private Path topologyFile = Path.of("");

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of bare numbers, such as Mbps.")
    private String unit = "";

    @Option(
            names = "--scale",
            paramLabel = "X",
            converter = Converters.Part.class,
            description = "Multiply every demand, by such as 0.7 or 150%%.")
    private double scale = 1;

    @Mixin
    private SourceOptions sources;

    @Option(names = "--refine", description = "Correct the counts for headers, queueing and loss.")
    private boolean refine;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "Refine with this model or simulator (default: " + Engines.DEFAULT_MODEL + ").")
    private @Nullable String engineName;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "yaml for the scenario, or csv for the counts (default: yaml).")
    private Format format = Format.YAML;

    @Mixin
    private Output output;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        if (!unit.isEmpty() && !Unit.RATE.knows(unit)) {
            throw new InputException("--unit: '" + unit + "' is not a unit of rate; use one like Mbps or kbit/s");
        } else if (scale == 0) {
            throw new InputException("--scale must be above 0");
        }
        output.spare(matrixFile, topologyFile);
        Network topology = ScenarioFile.read(topologyFile);
        TrafficMatrix matrix =
                TrafficMatrix.read(matrixFile, unit, topology.nodes()).scaled(scale);
        warn(matrix.warnings());
        Allocation allocation = Allocator.allocate(topology, matrix.demands(), sources.source());
        boolean refines = (refine || engineName != null) && allocation.totalSources() > 0;
        if (refines) {
            Engine engine = Engines.named(engineName == null ? Engines.DEFAULT_MODEL : engineName);
            Admission.requirePresence(engine);
            allocation = new Refiner(network -> measure(engine, network), engine.simulates()).refine(allocation);
        }
        warn(allocation.warnings());
        Scenario scenario = allocation.scenario();
        output.write(
                format == Format.CSV
                        ? csv(allocation, refines)
                        : ScenarioFile.write(scenario.withRun(options.over(scenario.run()))));
        err().println(Words.count(allocation.totalSources(), "source") + " for "
                + Words.count(allocation.pairs().size(), "pair"));
        return Exit.DONE;
    }

    private Result measure(Engine engine, Network allocated) {
        Network network = options.over(allocated);
        Admission.requireSupport(engine, network, topologyFile.toString());
        Run run = options.limit(Run.of(network.scenario().run()));
        try {
            Result result = engine.simulates()
                    ? Measurement.of(engine, network, options.replicate(engine, network, run, err()))
                            .mean()
                    : engine.run(network, run);
            TargetErrors.of(network, result).ifPresent(errors -> progress(engine, errors));
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EngineException("interrupted", e);
        }
    }

    private void progress(Engine engine, TargetErrors errors) {
        err().println(String.format(
                Locale.ROOT,
                "refining with %s: %+.1f%% in total, %+.1f%% for '%s'",
                engine.name(),
                100 * errors.total(),
                100 * errors.worst().error(),
                errors.worst().flow()));
    }

    private static String csv(Allocation allocation, boolean refined) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Csv csv = new Csv(text, COLUMNS)) {
            for (Allocation.Pair pair : allocation.pairs()) {
                csv.row(
                        pair.demand().from(),
                        pair.demand().to(),
                        pair.sources(),
                        pair.demand().rateBps(),
                        pair.expectedBps(),
                        pair.sourceBps(),
                        pair.onSeconds(),
                        pair.rttSeconds(),
                        refined ? null : allocation.source().roundTrips());
            }
        }
        return text.toString();
    }

    private void warn(List<String> warnings) {
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> err().println("warning: " + warning));
        if (warnings.size() > MOST_WARNINGS) {
            err().println("warning: and " + (warnings.size() - MOST_WARNINGS) + " more like these");
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
