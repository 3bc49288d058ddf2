package flowgauge.cli;

import flowgauge.campaign.Admission;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.files.AtomicFile;
import flowgauge.format.ScenarioFile;
import flowgauge.format.ScenarioReader;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.output.SizingPrinter;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.sizing.Confirmation;
import flowgauge.sizing.Margin;
import flowgauge.sizing.Parameter;
import flowgauge.sizing.Search;
import flowgauge.sizing.Trial;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "size", description = "Find the rate, buffer, weight or load at which every requirement holds.")
final class SizeCommand implements Callable<Integer> {
    private static final int LEAST_REPLICATIONS = 3;

    enum Format {
        TABLE,
        JSON
    }

    enum Goal {
        LEAST,
        GREATEST
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file whose flows have a 'require'.")
    private Path file = Path.of("");

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=LOW..HIGH",
            description = "What to size, like links.2.rate=1Mbps..100Mbps. Lists take a name, an index from 0, or *.")
    private String vary = "";

    @Option(
            names = "--find",
            paramLabel = "END",
            description = "least or greatest (default: greatest for a count, load, size, delay, loss or flow's rate).")
    private @Nullable Goal goal;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "The engine that searches (default: ${DEFAULT-VALUE}).")
    private String engineName = Engines.DEFAULT_MODEL;

    @Option(
            names = "--confirm",
            paramLabel = "ENGINE",
            description = "Check the answer in a simulator, and move it if need be.")
    private @Nullable String simulatorName;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or json (default: table).")
    private Format format = Format.TABLE;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the sized scenario.")
    private @Nullable Path output;

    @Mixin
    private Force force;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        Parameter parameter = Parameter.parse(vary);
        if (output != null) {
            force.spare(output, List.of(file));
        }
        Node document = YamlReader.read(file);
        DoubleFunction<Network> scenario =
                value -> parameter.set(document, ScenarioReader.stem(file.toString()), value);
        Engine engine = Engines.named(engineName);
        Engine simulator = simulatorName == null ? null : Engines.named(simulatorName);
        Network lowest = scenario.apply(parameter.low());
        requireSizable(lowest, scenario.apply(parameter.high()));
        for (Engine each : simulator == null ? List.of(engine) : List.of(engine, simulator)) {
            Admission.requireSupport(each, lowest, file.toString());
            Admission.requirePresence(each);
        }

        boolean greatest = goal == null ? parameter.isDemand() : goal == Goal.GREATEST;
        Search search = new Search(
                parameter, greatest, value -> margins(engine, options.over(scenario.apply(value)), new ArrayList<>()));
        requireFigures(engine, search.trials());
        SizingPrinter.Check check =
                simulator == null || search.answer().isEmpty() ? null : confirm(simulator, search, scenario);

        PrintWriter out = spec.commandLine().getOut();
        SizingPrinter printer = new SizingPrinter(engine.name(), search, check);
        switch (format) {
            case TABLE -> printer.table(out);
            case JSON -> printer.json(out, simulator != null);
        }
        Optional<Trial> answer =
                check == null ? search.answer() : check.outcome().confirmed();
        if (answer.isPresent() && output != null) {
            AtomicFile.write(
                    output,
                    ScenarioFile.write(scenario.apply(answer.get().value()).scenario()));
        }
        return answer.isPresent() ? Exit.DONE : Exit.INACCURATE;
    }

    private void requireSizable(Network lowest, Network highest) {
        if (lowest.scenario().flows().stream()
                .allMatch(flow -> flow.requirements().isEmpty())) {
            throw new InputException(
                    file + ": no flow says what it needs; give one a 'require', like require: {throughput: 5Mbps}");
        }
        if (lowest.ports().equals(highest.ports())
                && lowest.scenario().flows().equals(highest.scenario().flows())
                && lowest.scenario().switches().equals(highest.scenario().switches())
                && lowest.scenario().links().equals(highest.scenario().links())
                && lowest.scenario().defaults().hostJitterSeconds()
                        == highest.scenario().defaults().hostJitterSeconds()) {
            throw new InputException("--vary: that changes no link, port or flow of " + file
                    + ", perhaps since each has its own value; name one of those");
        }
    }

    private static void requireFigures(Engine engine, List<Trial> trials) {
        List<Margin> margins = trials.get(0).margins();
        for (int i = 0; i < margins.size(); i++) {
            int index = i;
            if (trials.stream().allMatch(trial -> trial.margins().get(index).status() == Margin.Status.UNKNOWN)) {
                throw new InputException(engine.name() + " gives no "
                        + Margin.metric(margins.get(i).requirement()).column() + " for flow '"
                        + margins.get(i).flow() + "'; choose another engine or drop that requirement");
            }
        }
    }

    private SizingPrinter.Check confirm(Engine simulator, Search search, DoubleFunction<Network> scenario) {
        List<Measurement> spent = new ArrayList<>();
        Confirmation outcome = Confirmation.of(search, value -> {
            spec.commandLine()
                    .getErr()
                    .println("Trying " + search.parameter().write(value) + " in " + simulator.name());
            Network network = scenario.apply(value);
            RunSettings own = network.scenario().run();
            RunSettings replicated = new RunSettings(
                    own.warmupSeconds(),
                    own.durationSeconds(),
                    own.seed(),
                    Math.max(LEAST_REPLICATIONS, own.replications()));
            return margins(simulator, network.relabelled(network.scenario().name(), options.over(replicated)), spent);
        });
        requireFigures(simulator, outcome.trials());
        spent.get(spent.size() - 1)
                .warnings()
                .forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        return new SizingPrinter.Check(
                simulator.name(),
                outcome,
                spent.stream().mapToInt(Measurement::replications).sum(),
                spent.stream().mapToDouble(Measurement::totalSeconds).sum());
    }

    private List<Margin> margins(Engine engine, Network network, List<Measurement> spent) {
        Admission.requireSupport(engine, network, file.toString());
        Measurement measured = RunCommand.measure(
                engine, network, 0, options, spec.commandLine().getErr());
        spent.add(measured);
        return Margin.of(network, measured);
    }
}
