package flowgauge.gate;

import flowgauge.cli.Cli;
import flowgauge.cli.Rows;
import flowgauge.compare.Changes;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code validate} into a test's folder, and reads what it wrote. */
record Validation(Path folder) {
    Cli run(String model, String reference, Object... args) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "validate",
                                "--plots",
                                "0",
                                "--model",
                                model,
                                "--reference",
                                reference,
                                "--out",
                                out("")),
                        Stream.of(args))
                .toArray());
    }

    Path out(String file) {
        return folder.resolve("out").resolve(file);
    }

    Path baseline() {
        return folder.resolve("baseline.yaml");
    }

    Changes changes() {
        return RunFolder.open(out("")).run().changes();
    }

    Map<String, String> summary() throws IOException {
        return Rows.of(out("summary.csv")).get(0);
    }

    /** Writes a suite of one scenario under a budget. */
    Path suite(Path scenario, String budget) throws IOException {
        return Files.writeString(
                folder.resolve("suite.yaml"),
                "groups: [{name: g, scenario: %s, budget: {%s}}]".formatted(scenario.getFileName(), budget));
    }
}
