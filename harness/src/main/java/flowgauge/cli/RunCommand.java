package flowgauge.cli;

import flowgauge.campaign.Admission;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.output.ResultPrinter;
import flowgauge.output.TraceFiles;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Solve or simulate one scenario with one engine.")
final class RunCommand implements Callable<Integer> {
    private static final int DEFAULT_TRACE_SAMPLES = 2000;

    enum Format {
        TABLE,
        CSV,
        JSON
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path file = Path.of("");

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "See 'flowgauge doctor' (default: ${DEFAULT-VALUE}).")
    private String engineName = Engines.DEFAULT_MODEL;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table, csv or json (default: table).")
    private Format format = Format.TABLE;

    @Option(names = "--explain", description = "Say what limits each flow.")
    private boolean explain;

    @Option(
            names = "--trace",
            paramLabel = "DIR",
            description = "Write windows, rates, round trips and queues over time.")
    private @Nullable Path traceFolder;

    @Option(
            names = "--trace-step",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Time between samples (default: 2000 samples in all).")
    private double traceSeconds;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Engine engine = Engines.named(engineName);
        Network network = options.over(ScenarioFile.read(file));
        Admission.requireFlows(network, file.toString());
        Admission.requireSupport(engine, network, file.toString());
        Admission.requirePresence(engine);
        if (traceFolder != null && !engine.simulates()) {
            throw new InputException(
                    engine.name() + " gives a steady state and has no trace; use --engine hybrid or a simulator");
        }
        Measurement measured = Measurement.of(engine, network, results(engine, network));
        print(new ResultPrinter(network, measured, explain));
        PrintWriter err = spec.commandLine().getErr();
        measured.mean().notes().forEach(note -> err.println("note: " + note));
        measured.warnings().forEach(warning -> err.println("warning: " + warning));
        if (explain && measured.mean().explanation(0).isEmpty()) {
            err.println("note: " + engine.name() + " cannot say what limits a flow; " + Engines.DEFAULT_MODEL + " can");
        }
        if (traceFolder != null) {
            Trace trace = measured.mean().trace();
            if (trace == null) {
                throw new InputException(engine.name() + " gave no trace; use --engine hybrid or a simulator");
            }
            TraceFiles.write(network, trace, traceFolder);
        }
        return Exit.DONE;
    }

    private List<Result> results(Engine engine, Network network) throws IOException, InterruptedException {
        Run plain = options.limit(Run.of(network.scenario().run()));
        if (!engine.simulates()) {
            return List.of(engine.run(network, plain));
        }
        Run first = traceFolder == null
                ? plain
                : plain.withTrace(traceSeconds > 0 ? traceSeconds : plain.endSeconds() / DEFAULT_TRACE_SAMPLES);
        Admission.requireModestTrace(network, first);
        return options.replicate(engine, network, first, spec.commandLine().getErr());
    }

    private void print(ResultPrinter printer) throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        switch (format) {
            case TABLE -> printer.table(out);
            case CSV -> printer.csv(out);
            case JSON -> printer.json(out);
        }
        out.flush();
    }
}
