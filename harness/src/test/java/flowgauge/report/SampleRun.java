package flowgauge.report;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.compare.Budget;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.compare.Verdict;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.FileNames;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generators;
import flowgauge.report.drawing.Format;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.stats.Measurement;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import flowgauge.store.RunRecord;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Stores real results of the Java engines as a run, under any names that a test needs. */
public final class SampleRun {
    private final Path path;
    private Budget budget = Budget.NONE.withMax(0.2);
    private final FileNames folders = new FileNames();
    private final List<CaseRecord> cases = new ArrayList<>();

    SampleRun(Path path) {
        this.path = path;
    }

    public static Network generated(String name, String kind, Map<String, String> options) {
        return Network.of(Generators.generate(kind, options).withName(name).withRun(new RunSettings(0.3, 0.3, 1, 1)));
    }

    /** Runs an engine, twice from a seed if it is a simulator, and calls it by another name. */
    public static Measurement measure(
            String engineName, String alias, Network network, long seed, double traceSeconds) {
        Engine engine = Engines.named(engineName);
        Run run = Run.of(network.scenario().run()).withTrace(traceSeconds);
        List<Result> results = LongStream.range(seed, seed + (engine.simulates() ? 2 : 1))
                .mapToObj(each -> engine.run(network, run.withSeed(each)))
                .toList();
        Measurement m = Measurement.of(engine, network, results);
        return new Measurement(
                alias, m.version(), m.simulated(), m.replications(), m.mean(), m.halfWidths(), m.warnings());
    }

    public static Measurement measure(String engine, Network network) {
        return measure(engine, engine, network, 1, 0);
    }

    public static Network scenario(String name, String flows) {
        return ScenarioFile.parse("test.yaml", """
                name: %s
                hosts: [a, b, c]
                switches: [s]
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c], rate: 5Mbps, delay: 5ms}]
                flows: [%s]
                run: {warmup: 1s, duration: 4s}
                """.formatted(name, flows));
    }

    /** Writes a report with some cases' plots in some formats, and returns its visible text. */
    static String report(Path out, int plottedCases, Set<Format> formats, RunFolder... runs) throws IOException {
        assertThat(Report.write(List.of(runs), out, out, new Report.Plots(plottedCases, formats)))
                .isEmpty();
        return Files.readString(out.resolve(Report.FILE))
                .replaceAll("(?s)<(style|script)>.*?</\\1>", "")
                .replaceAll("(<[^>]*>|\\s)+", " ");
    }

    SampleRun withoutBudget() {
        budget = Budget.NONE;
        return this;
    }

    /** Adds a case with both published models against the embedded simulator. */
    SampleRun add(String group, Network network, SweepPoint... sweep) throws IOException {
        List<Measurement> models = List.of(measure("flow-ack", network), measure("flow-basic", network));
        return add(group, network, models, List.of(measure("packet", network)), sweep);
    }

    SampleRun add(
            String group, Network network, List<Measurement> models, List<Measurement> references, SweepPoint... sweep)
            throws IOException {
        String name = network.scenario().name();
        String folder = folders.unique(name);
        Path files = Files.createDirectories(path.resolve(RunFolder.CASES).resolve(folder));
        Files.writeString(files.resolve(RunFolder.SCENARIO_FILE), ScenarioFile.write(network.scenario()));
        RunFolder.saveMeasurements(
                files, Stream.concat(models.stream(), references.stream()).toList());
        List<Comparison> comparisons = references.stream()
                .flatMap(reference -> models.stream().map(model -> Judge.compare(network, model, reference, budget)))
                .toList();
        cases.add(new CaseRecord(
                name,
                group,
                folder,
                "flowgauge validate " + folder,
                List.of(sweep),
                network.scenario().run(),
                comparisons));
        return this;
    }

    SampleRun addWithoutFigures(String name, Verdict verdict, String reason) {
        List<Comparison> only = List.of(Comparison.withoutFigures(name, "flow-ack", "packet", 1, verdict, reason));
        cases.add(new CaseRecord(
                name, "", folders.unique(name), "flowgauge validate", List.of(), RunSettings.DEFAULT, only));
        return this;
    }

    RunFolder save() throws IOException {
        return save("2026-01-01T02:00:00Z", null);
    }

    RunFolder save(String started, Changes changes) throws IOException {
        Verdict verdict = cases.stream()
                .flatMap(each -> each.comparisons().stream().map(Comparison::verdict))
                .max(Verdict::compareTo)
                .orElse(Verdict.PASS);
        RunRecord run = new RunRecord(
                RunRecord.VERSION,
                "test",
                "sample",
                started,
                3,
                List.of("flowgauge", "validate"),
                Map.of(),
                Map.of(),
                Map.of(),
                verdict,
                List.of(),
                changes,
                cases);
        new RunFolder(path, run).save();
        return RunFolder.open(path);
    }
}
