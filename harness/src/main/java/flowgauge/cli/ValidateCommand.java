package flowgauge.cli;

import flowgauge.cache.ResultCache;
import flowgauge.campaign.Campaign;
import flowgauge.campaign.CampaignOptions;
import flowgauge.campaign.Outcome;
import flowgauge.campaign.Plan;
import flowgauge.campaign.Progress;
import flowgauge.compare.Changes;
import flowgauge.engine.Availability;
import flowgauge.engine.Engines;
import flowgauge.files.AtomicFile;
import flowgauge.format.ScenarioReader;
import flowgauge.input.InputException;
import flowgauge.output.DryRun;
import flowgauge.output.Findings;
import flowgauge.output.JunitXml;
import flowgauge.output.RunTables;
import flowgauge.output.Summary;
import flowgauge.report.Report;
import flowgauge.runner.LocalRunner;
import flowgauge.runner.Runner;
import flowgauge.store.CaseRecord;
import flowgauge.store.Machine;
import flowgauge.store.RunFolder;
import flowgauge.store.RunRecord;
import flowgauge.store.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Run models and references on the same scenarios and report the log-error.")
final class ValidateCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 10;

    enum Where {
        LOCAL,
        SLURM
    }

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "TARGET",
            description = "A scenario, a suite, or a shipped suite's name such as paper.")
    private List<String> targets = List.of();

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "NAME",
            description = "The engines to judge (default: the suite's, or " + Engines.DEFAULT_MODEL + ").")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--reference",
            split = ",",
            paramLabel = "NAME",
            description =
                    "The engines to judge by (default: the first of ns3, omnetpp, ns2 and packet that can run a case).")
    private List<String> references = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run folder (default: a new one under results/runs).")
    private @Nullable Path out;

    @Option(
            names = "--max-log-error",
            paramLabel = "X",
            converter = Converters.Part.class,
            description = "Exit with 1 if any flow's log-error is over X.")
    private @Nullable Double maxLogError;

    @Mixin
    private GateOptions gate;

    @Option(
            names = "--precision",
            paramLabel = "X",
            converter = Converters.Part.class,
            description = "Add replications until each 95%% interval is within X of its mean, such as 5%%.")
    private double precision = Double.POSITIVE_INFINITY;

    @Option(
            names = "--max-replications",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The cap for --precision (default: 30).")
    private int maxReplications = 30;

    @Option(
            names = "--trace-step",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Record and compare traces, sampled at this step.")
    private double traceSeconds;

    @Option(names = "--dry-run", description = "List the cases and what is cached, and run nothing.")
    private boolean dryRun;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Runs at a time on this machine (default: one for each core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--runner", paramLabel = "local|slurm", description = "Where simulators run (default: local).")
    private Where where = Where.LOCAL;

    @Mixin
    private SlurmOptions slurm;

    @Mixin
    private RunOptions options;

    @Mixin
    private ReportOptions report;

    @Mixin
    private Force force;

    private final Instant started = Instant.now();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (where == Where.LOCAL) {
            slurm.requireUnused();
        }
        List<Outcome.Observer> keepers = gate.observers(title(), force.isGiven());
        Plan plan = new Plan(
                targets,
                new CampaignOptions(
                        models,
                        references,
                        maxLogError,
                        traceSeconds,
                        options::over,
                        precision,
                        maxReplications,
                        options::limit,
                        jobs));
        plan.warnings().forEach(warning -> err().println("note: " + warning));
        if (dryRun) {
            boolean cached = options.useCache(err());
            DryRun.print(
                    plan.lines(key -> cached && ResultCache.shared().find(key) != null),
                    jobs,
                    spec.commandLine().getOut());
            return Exit.DONE;
        }
        try (Workspace workspace = Workspace.claim(
                out == null ? Workspace.newFolder(title(), started) : out,
                targets.stream().map(Path::of).toList(),
                force.isGiven())) {
            Findings findings = new Findings();
            RunFolder folder = new RunFolder(
                    workspace.draft(), describe(plan, findings, compare(plan, workspace, findings, keepers)));
            publish(folder, findings, plan.warnings());
            workspace.commit();
            spec.commandLine().getOut().println("Report: " + workspace.path().resolve(Report.FILE));
            return exitCode(folder.run());
        }
    }

    private List<CaseRecord> compare(Plan plan, Workspace workspace, Findings findings, List<Outcome.Observer> keepers)
            throws IOException, InterruptedException {
        ResultCache cache = options.useCache(err()) ? ResultCache.shared() : new ResultCache(workspace.ownCache());
        Runner runner = where == Where.SLURM ? slurm.runner(workspace.path()) : new LocalRunner(jobs);

        try (RunTables tables = new RunTables(workspace.draft(), gate::judgement)) {
            // The gate comes first, as the tables show what it found.
            List<Outcome.Observer> observers =
                    Stream.concat(keepers.stream(), Stream.of(tables, findings)).toList();
            return new Campaign(plan, workspace.draft(), cache).run(runner, new Progress(err()), observers);
        }
    }

    private RunRecord describe(Plan plan, Findings findings, List<CaseRecord> cases) {
        Map<String, String> given = new LinkedHashMap<>();
        spec.commandLine()
                .getParseResult()
                .matchedOptions()
                .forEach(option -> given.put(option.longestName(), String.join(",", option.originalStringValues())));
        Changes changes = gate.changes();
        return new RunRecord(
                RunRecord.VERSION,
                Availability.builtIn().version(),
                title(),
                started.toString(),
                Duration.between(started, Instant.now()).toMillis() / 1e3,
                Stream.concat(
                                Stream.of("flowgauge"),
                                spec.root().commandLine().getParseResult().originalArgs().stream())
                        .toList(),
                given,
                Machine.describe(),
                findings.versions(),
                gate.verdict(cases),
                Stream.concat(plan.warnings().stream(), gate.warnings().stream())
                        .toList(),
                changes,
                cases);
    }

    private void publish(RunFolder folder, Findings findings, List<String> notices) throws IOException {
        Summary summary = new Summary(folder.run(), findings);
        folder.save();
        JunitXml.write(folder.run(), folder.path().resolve("junit.xml"));
        AtomicFile.write(folder.path().resolve("summary.md"), summary.markdown());
        remark("note", findings.notes());
        remark("warning", findings.warnings());
        remark("warning", gate.warnings());
        PrintWriter stdout = spec.commandLine().getOut();
        summary.print(stdout);
        notices.forEach(notice -> stdout.println("Note: " + notice));
        stdout.flush();
        gate.save(folder.run(), err());
        report.write(List.of(folder), folder.path(), folder.path(), spec.commandLine());
    }

    private void remark(String kind, List<String> lines) {
        lines.stream().limit(MOST_WARNINGS).forEach(line -> err().println(kind + ": " + line));
        if (lines.size() > MOST_WARNINGS) {
            err().println(kind + ": the report has " + (lines.size() - MOST_WARNINGS) + " more");
        }
    }

    private int exitCode(RunRecord run) {
        Changes changes = run.changes();
        return switch (run.verdict()) {
            case ERROR -> Exit.ENGINE_FAILED;
            case FAIL -> Exit.INACCURATE;
            case UNSUPPORTED ->
                throw new InputException(
                        changes == null || !changes.sharesNothing()
                                ? "nothing was compared, as every case is unsupported; choose other engines"
                                : changes.baseline()
                                        + ": shares no case and model with this run, so nothing was checked; name the same"
                                        + " suite and models, or write a new one with --save-baseline");
            case PASS, INCONCLUSIVE -> Exit.DONE;
        };
    }

    private String title() {
        return targets.stream().map(ScenarioReader::stem).collect(Collectors.joining(" "));
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
