package flowgauge.cli;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Verdict;
import flowgauge.engine.Availability;
import flowgauge.gate.Baseline;
import flowgauge.gate.Gate;
import flowgauge.input.InputException;
import flowgauge.recorded.Recorder;
import flowgauge.store.CaseRecord;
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

    @Option(names = "--accept", description = "Save the baseline even after a regression or an unjudged change.")
    private boolean accept;

    @Option(names = "--strict", description = "Exit with 1 if anything that was asked for could not be judged.")
    private boolean strict;

    @Option(
            names = "--record",
            paramLabel = "DIR",
            description = "Add the references' runs to DIR/ENGINE.yaml, for recorded:FILE.")
    private @Nullable Path recordFolder;

    private @Nullable Gate gate;
    private @Nullable Baseline saved;
    private @Nullable Recorder recorder;

    /** Reads the baseline, so that a bad one stops the run before it starts, and returns what must see each case. */
    List<Outcome.Observer> observers(String title, boolean force) throws IOException {
        if (saveFile == null && accept) {
            throw new InputException("--accept is for --save-baseline; add that, or leave it out");
        } else if (saveFile != null && !force && Baseline.wouldOverwriteOther(saveFile)) {
            throw new InputException(
                    saveFile + ": is not a baseline, and would be lost; save to another file, or add --force");
        }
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

    Judgement judgement(Comparison observed) {
        return gate == null ? Judgement.of(observed, false, null) : gate.judgement(observed);
    }

    Verdict verdict(List<CaseRecord> cases) {
        return RunRecord.verdictOf(cases, changes(), strict);
    }

    List<String> warnings() {
        return gate == null ? List.of() : gate.warnings();
    }

    void save(RunRecord run, PrintWriter err) throws IOException {
        if (recorder != null) {
            recorder.save();
        }
        if (saved != null && saveFile != null) {
            Changes changes = run.changes();
            if (run.verdict() == Verdict.ERROR
                    || RunRecord.verdictOf(run.cases(), changes, false) == Verdict.UNSUPPORTED) {
                err.println(
                        "warning: " + saveFile + " was not written, as it would lack the cases that gave no figures");
            } else if (!accept && changes != null && changes.mayBeWorse()) {
                err.println("warning: " + saveFile
                        + " was not written, as it could hide a regression; add --accept if that is meant");
            } else {
                saved.write(saveFile);
            }
        }
    }
}
