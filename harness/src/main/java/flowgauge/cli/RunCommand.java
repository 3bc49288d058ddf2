package flowgauge.cli;

import flowgauge.campaign.Admission;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.files.OwnFiles;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.output.ResultPrinter;
import flowgauge.output.SuitePrinter;
import flowgauge.output.TraceFiles;
import flowgauge.report.figure.SweepPlot;
import flowgauge.routing.Network;
import flowgauge.sizing.Margin;
import flowgauge.stats.Measurement;
import flowgauge.suite.Case;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Solve or simulate a scenario, or every case of a suite, with one engine.")
final class RunCommand implements Callable<Integer> {
    private static final int DEFAULT_TRACE_SAMPLES = 2000;

    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO|SUITE",
            description = "A scenario file, a suite file, or a shipped suite's name.")
    private String target = "";

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "See 'flowgauge doctor' (default: ${DEFAULT-VALUE}).")
    private String engineName = Engines.DEFAULT_MODEL;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table, csv or json (default: table).")
    private Format format = Format.TABLE;

    @Option(names = "--explain", description = "Say what limits each flow.")
    private boolean explain;

    @Option(names = "--trace", paramLabel = "DIR", description = "Write cwnd, rates, RTTs and queues over time.")
    private @Nullable Path traceFolder;

    @Option(
            names = "--trace-step",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Time between samples (default: 2000 samples in all).")
    private double traceSeconds;

    @Option(names = "--require", description = "Exit with 1 unless every flow's 'require' holds.")
    private boolean enforce;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw a suite's sweep, as .svg, .pdf or .png.")
    private @Nullable Path plotFile;

    @Option(
            names = "--plot-column",
            paramLabel = "NAME",
            description = "The CSV column to draw (default: ${DEFAULT-VALUE}).")
    private String plotColumn = FlowMetric.THROUGHPUT.column();

    @Mixin
    private Force force;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Engine engine = Engines.named(engineName);
        List<Case> cases = SuiteReader.cases(target, note -> err().println("note: " + note));
        return cases.get(0).group().isEmpty() ? scenario(engine, cases.get(0)) : suite(engine, cases);
    }

    private int scenario(Engine engine, Case source) throws IOException, InterruptedException {
        Network network = options.over(source.network().get());
        // A pipe cannot be read twice, and a descriptor of this process means nothing to another.
        if (Restart.pays(network) && Files.isRegularFile(Path.of(target)) && !target.matches("/(dev|proc)/.*")) {
            return Restart.run(spec.root().commandLine().getParseResult().originalArgs());
        }
        Admission.requireFlows(network, target);
        Admission.requireSupport(engine, network, target);
        Admission.requirePresence(engine);
        requireRequirements(List.of(network));
        if (traceFolder != null && !engine.simulates()) {
            throw new InputException(
                    engine.name() + " gives a steady state and has no trace; use --engine hybrid or a simulator");
        }
        if (traceFolder != null) {
            new OwnFiles(traceFolder, force.isGiven()).check(List.of("flows.csv", "ports.csv"));
        }
        if (plotFile != null) {
            throw new InputException("--plot: draws a sweep; give a suite that has one");
        }
        double step = traceSeconds > 0
                ? traceSeconds
                : Run.of(network.scenario().run()).endSeconds() / DEFAULT_TRACE_SAMPLES;
        Measurement measured = measure(engine, network, traceFolder == null ? 0 : step, options, err());
        ResultPrinter printer = new ResultPrinter(network, measured, explain);
        switch (format) {
            case TABLE -> printer.table(out());
            case CSV -> printer.csv(out());
            case JSON -> printer.json(out());
        }
        out().flush();
        int exit = remark("", printer);
        if (explain && measured.mean().explanation(0).isEmpty()) {
            err().println("note: " + engine.name() + " cannot say what limits a flow; " + Engines.DEFAULT_MODEL
                    + " can");
        }
        if (traceFolder != null) {
            Trace trace = measured.mean().trace();
            if (trace == null) {
                throw new InputException(engine.name() + " gave no trace; use --engine hybrid or a simulator");
            }
            OwnFiles.replace(traceFolder, force.isGiven(), draft -> TraceFiles.write(network, trace, draft));
        }
        return exit;
    }

    /** A case that the engine cannot express is named and fails nothing; one that crashes fails the command last. */
    private int suite(Engine engine, List<Case> cases) throws IOException {
        if (traceFolder != null) {
            throw new InputException("--trace: takes one scenario; for a suite's traces use 'validate --trace-step'");
        }
        Admission.requirePresence(engine);
        SweepPlot plot = plotFile == null ? null : plot(plotFile);
        List<Network> networks =
                cases.stream().map(each -> options.over(each.network().get())).toList();
        networks.forEach(network -> Admission.requireFlows(
                network, target + ": " + network.scenario().name()));
        requireRequirements(networks);
        List<SuitePrinter.Solved> solved = new ArrayList<>();
        int exit = Exit.DONE;
        for (int i = 0; i < cases.size(); i++) {
            Network network = networks.get(i);
            String name = network.scenario().name() + ": ";
            try {
                List<String> lacking = Engines.refusals(engine, network);
                if (!lacking.isEmpty()) {
                    throw new RefusalException(engine, String.join(", ", lacking));
                }
                ResultPrinter printer =
                        new ResultPrinter(network, measure(engine, network, 0, options, err()), explain);
                solved.add(new SuitePrinter.Solved(cases.get(i).sweep(), printer));
                if (plot != null) {
                    plot.add(cases.get(i).group(), cases.get(i).sweep(), network, printer.measured());
                }
                exit = Math.max(exit, remark(name, printer));
            } catch (RefusalException e) {
                err().println("unsupported: " + name + e.getMessage());
                exit = Math.max(exit, enforce ? Exit.INACCURATE : Exit.DONE);
            } catch (EngineException e) {
                err().println("error: " + name + e.getMessage());
                exit = Exit.ENGINE_FAILED;
            }
        }
        if (solved.isEmpty()) {
            return Math.max(exit, Exit.BAD_INPUT);
        }
        SuitePrinter printer = new SuitePrinter(solved);
        switch (format) {
            case TABLE -> printer.table(out());
            case CSV -> printer.csv(out());
            case JSON -> printer.json(out());
        }
        if (plot != null) {
            plot.write().forEach(note -> err().println("note: " + note));
        }
        return exit;
    }

    private SweepPlot plot(Path file) throws IOException {
        force.spare(file, List.of(Path.of(target)));
        List<String> columns =
                Stream.of(FlowMetric.values()).map(FlowMetric::column).toList();
        String column = Node.of("--plot-column", plotColumn).choice(columns);
        return new SweepPlot(file, FlowMetric.values()[columns.indexOf(column)]);
    }

    /** Solves a scenario, or simulates its replications through the cache, with a trace unless its step is 0. */
    static Measurement measure(Engine engine, Network network, double traceStep, RunOptions options, PrintWriter err) {
        Run first = options.limit(Run.of(network.scenario().run())).withTrace(traceStep);
        Admission.requireModestTrace(network, first);
        try {
            return Measurement.of(engine, network, options.replicate(engine, network, first, err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EngineException(engine.name() + " was interrupted", e);
        }
    }

    private void requireRequirements(List<Network> networks) {
        if (enforce
                && networks.stream()
                        .flatMap(network -> network.scenario().flows().stream())
                        .allMatch(flow -> flow.requirements().isEmpty())) {
            throw new InputException("--require: no flow of " + target
                    + " says what it needs; give one a 'require', like require: {throughput: 5Mbps}");
        }
    }

    /** Prints a result's notes, warnings and missed requirements, and returns its exit code. */
    private int remark(String prefix, ResultPrinter printed) {
        printed.measured().mean().notes().forEach(note -> err().println("note: " + prefix + note));
        printed.measured().warnings().forEach(warning -> err().println("warning: " + prefix + warning));
        List<Margin> missed = Margin.of(printed.network(), printed.measured()).stream()
                .filter(margin -> !margin.holds())
                .toList();
        if (enforce || format == Format.CSV) {
            missed.forEach(margin -> err().println((enforce ? "error: " : "warning: ") + prefix + "flow '"
                    + margin.flow() + "' " + (margin.status() == Margin.Status.UNKNOWN ? "has no figure for" : "misses")
                    + " its required " + margin.requirement().figure()));
        }
        return enforce && !missed.isEmpty() ? Exit.INACCURATE : Exit.DONE;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
