package flowgauge.cli;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Changes;
import flowgauge.compare.Verdict;
import flowgauge.engine.Availability;
import flowgauge.gate.Baseline;
import flowgauge.gate.Gate;
import flowgauge.recorded.Recorder;
import flowgauge.store.Machine;
import flowgauge.store.RunRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which {@code validate} checks against, and writes, the files that users commit. */
final class GateOptions {
    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Exit with 1 if a model is worse than in this baseline.")
    private @Nullable Path baselineFile;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            converter = Converters.Part.class,
            description =
                    "How much a case's mean log-error may grow; one flow's may grow five times as much (default: 0.01).")
    private double tolerance = 0.01;

    @Option(names = "--save-baseline", paramLabel = "FILE", description = "Write this run as a baseline.")
    private @Nullable Path saveFile;

    @Option(
            names = "--record",
            paramLabel = "DIR",
            description = "Add the references' runs to DIR/ENGINE.yaml, for recorded:FILE.")
    private @Nullable Path recordFolder;

    private @Nullable Gate gate;
    private @Nullable Baseline saved;
    private @Nullable Recorder recorder;

    /** Reads the baseline, so that a bad one stops the run before it starts, and returns what must see each case. */
    List<Outcome.Observer> observers(String title) {
        gate = baselineFile == null ? null : new Gate(baselineFile, tolerance);
        saved = saveFile == null ? null : new Baseline();
        String provenance = LocalDate.now(ZoneOffset.UTC) + ", validate " + title + ", Flowgauge "
                + Availability.builtIn().version() + " on "
                + Machine.describe().toString().replaceAll("[{}]", "");
        recorder = recordFolder == null ? null : new Recorder(recordFolder, provenance);
        return Stream.<Outcome.Observer>of(gate, saved, recorder)
                .filter(Objects::nonNull)
                .toList();
    }

    @Nullable
    Changes changes() {
        return gate == null ? null : gate.changes();
    }

    List<String> warnings() {
        return gate == null ? List.of() : gate.warnings();
    }

    void save(RunRecord run, PrintWriter err) throws IOException {
        if (recorder != null) {
            recorder.save();
        }
        if (saved != null && saveFile != null) {
            if (run.verdict() == Verdict.ERROR || run.verdict() == Verdict.UNSUPPORTED) {
                err.println(
                        "warning: " + saveFile + " was not written, as it would lack the cases that gave no figures");
            } else {
                saved.write(saveFile);
            }
        }
    }
}
