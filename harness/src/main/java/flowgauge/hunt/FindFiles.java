package flowgauge.hunt;

import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.files.AtomicFile;
import flowgauge.files.Csv;
import flowgauge.files.OwnFiles;
import flowgauge.format.ScenarioFile;
import flowgauge.input.YamlWriter;
import flowgauge.scenario.Scenario;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps a folder up to date with a hunt: a scenario for each find, a suite of them all, and a table. */
public record FindFiles(OwnFiles files, Hunt.Settings settings) {
    /** The suite's name in the folder. */
    public static final String SUITE = "suite.yaml";

    /** An earlier hunt's must not pass for this one's. */
    private static final List<String> OUTPUTS = List.of(SUITE, "finds.csv", "faults");

    private static final int FAULTS_KEPT = 3;
    private static final List<String> HEADER = List.of(
            "scenario",
            "flows",
            "nodes",
            "flow",
            "model",
            "reference",
            "model_bps",
            "reference_bps",
            "log_error",
            "sure_log_error",
            "smallest",
            "metric",
            "model_value",
            "reference_value");

    public Path folder() {
        return files.folder();
    }

    /** Refuses, before the hunt starts, a folder in which a find could replace a file of the user's. */
    public void check() throws IOException {
        try (Stream<Path> present = Files.list(Files.createDirectories(folder()))) {
            files.check(Stream.concat(
                            OUTPUTS.stream(),
                            present.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".yaml")
                                            && settings.regimes().stream()
                                                    .anyMatch(regime -> name.startsWith(regime.toString()))))
                    .toList());
        }
    }

    public void write(Hunt.Report report) throws IOException {
        files.replace(OUTPUTS, draft -> write(report, draft));
    }

    private void write(Hunt.Report report, Path folder) throws IOException {
        StringBuilder table = new StringBuilder();
        try (Csv csv = new Csv(table, HEADER)) {
            for (Hunt.Find find : report.finds()) {
                Trial trial = find.trial();
                Scenario scenario = trial.scenario();
                write(folder, scenario.name(), describe(find) + "\n" + versions(), scenario);
                csv.row(
                        scenario.name(),
                        scenario.flows().size(),
                        scenario.hosts().size() + scenario.switches().size(),
                        trial.flow(),
                        settings.model().name(),
                        settings.reference().name(),
                        trial.throughput().model(),
                        trial.throughput().reference(),
                        trial.logError(),
                        trial.sureLogError(),
                        find.smallest(),
                        settings.target().metric(),
                        trial.reading().model(),
                        trial.reading().reference());
            }
        }
        AtomicFile.write(folder.resolve("finds.csv"), table.toString());
        for (int i = 0; i < Math.min(FAULTS_KEPT, report.faults().size()); i++) {
            write(
                    folder,
                    "faults/fault-" + (i + 1),
                    report.faults().get(i).message(),
                    report.faults().get(i).scenario());
        }
        if (!report.finds().isEmpty()) {
            AtomicFile.write(folder.resolve(SUITE), suite(report));
        }
    }

    /** Returns one sentence on a find's worst flow. */
    public String describe(Hunt.Find find) {
        Trial trial = find.trial();
        Metric metric = settings.target().metric();
        return trial.flow() + (metric == Metric.THROUGHPUT ? " gets " : " has " + metric.label() + " ")
                + metric.show(trial.reading().model()) + " in "
                + settings.model().name() + " and "
                + metric.show(trial.reading().reference()) + " in "
                + settings.reference().name() + ": log-error "
                + LogError.show(trial.logError())
                + (settings.target().outsideRange() ? " beyond the model's range" : "") + ", at least "
                + LogError.show(trial.sureLogError()) + " after noise"
                + (find.smallest() ? "" : "; not fully shrunk");
    }

    private String versions() {
        return "Found by flowgauge hunt with seed " + settings.seed() + ", against "
                + settings.reference().name() + " "
                + settings.reference().availability().version();
    }

    private static void write(Path folder, String name, String comment, Scenario scenario) throws IOException {
        String lines = comment.replaceAll("[\\p{Cc}&&[^\\n]]", " ").replaceAll("(?m)^", "# ");
        AtomicFile.write(folder.resolve(name + ".yaml"), lines + "\n" + ScenarioFile.write(scenario));
    }

    private String suite(Hunt.Report report) {
        Map<String, Object> group = new LinkedHashMap<>();
        group.put("name", "hunt");
        group.put(
                "scenario",
                report.finds().stream()
                        .map(find -> find.trial().scenario().name() + ".yaml")
                        .toList());
        Map<String, Object> suite = new LinkedHashMap<>();
        suite.put("version", SuiteReader.VERSION);
        suite.put("description", versions() + ".");
        suite.put("models", List.of(settings.model().name()));
        suite.put("references", List.of(settings.reference().name()));
        suite.put("groups", List.of(group));
        return YamlWriter.write(suite);
    }
}
