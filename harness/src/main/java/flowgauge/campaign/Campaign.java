package flowgauge.campaign;

import flowgauge.cache.ResultCache;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.compare.Pairing;
import flowgauge.compare.Verdict;
import flowgauge.engine.Result;
import flowgauge.files.AtomicFile;
import flowgauge.files.ShellWords;
import flowgauge.routing.Network;
import flowgauge.runner.Failure;
import flowgauge.runner.Parallel;
import flowgauge.runner.Runner;
import flowgauge.stats.Measurement;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import flowgauge.units.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a plan into a run folder. */
public record Campaign(Plan plan, Path runFolder, ResultCache cache) {
    /** Simulates what the cache lacks, then solves and compares each case and shows it to the observers. */
    public List<CaseRecord> run(Runner runner, Progress progress, List<Outcome.Observer> observers)
            throws IOException, InterruptedException {
        for (PlannedCase planned : plan.cases()) {
            Path folder = Files.createDirectories(planned.folderIn(runFolder));
            AtomicFile.write(folder.resolve(RunFolder.SCENARIO_FILE), planned.yaml());
        }
        new Simulations(plan.options(), runFolder, cache, runner, progress).complete(plan.cases());
        List<CaseRecord> records = new ArrayList<>();
        int threads = plan.options().threads();
        new Parallel(threads, 4 * threads).map(plan.cases(), this::evaluate, outcome -> {
            records.add(outcome.stored());
            for (Outcome.Observer observer : observers) {
                observer.observe(outcome);
            }
        });
        return records;
    }

    private Outcome evaluate(PlannedCase planned) throws IOException {
        Network network = planned.network();
        Map<String, List<Result>> results = new LinkedHashMap<>();
        Map<String, Measurement> measurements = new LinkedHashMap<>();
        for (Side side : planned.active()) {
            if (!side.engine().simulates()) {
                // A solver meets the same transfers as the simulators, also in the replications that --precision added.
                side.replicate(Replications.count(side.engine(), network, planned.replications()));
            }
            try {
                List<Result> runs = planned.results(side, network, runFolder, cache);
                measurements.put(
                        side.engine().name(), withPrecisionWarning(Measurement.of(side.engine(), network, runs)));
                results.put(side.engine().name(), runs);
            } catch (RuntimeException e) {
                side.fail(Failure.of(e));
            }
        }
        RunFolder.saveMeasurements(planned.folderIn(runFolder), measurements.values());
        List<Comparison> comparisons = new ArrayList<>();
        Map<List<String>, Pairing> pairings = new HashMap<>();
        for (String model : planned.terms().models()) {
            for (String reference : planned.terms().references()) {
                Failure obstacle = obstacle(planned.side(model), planned.side(reference));
                if (obstacle == null) {
                    Pairing pairing = new Pairing(
                                    network,
                                    Objects.requireNonNull(measurements.get(model)),
                                    Objects.requireNonNull(measurements.get(reference)))
                            .withRuns(
                                    results.getOrDefault(model, List.of()), results.getOrDefault(reference, List.of()));
                    pairings.put(List.of(model, reference), pairing);
                    comparisons.add(Judge.compare(pairing, plan.options().budget(planned.terms(), model)));
                } else {
                    Verdict verdict = obstacle.refusal() ? Verdict.UNSUPPORTED : Verdict.ERROR;
                    comparisons.add(Comparison.withoutFigures(
                            planned.name(), model, reference, network.flows().size(), verdict, obstacle.message()));
                }
            }
        }
        Set<String> refusing = planned.sides().values().stream()
                .filter(side -> Optional.ofNullable(side.obstacle())
                        .filter(Failure::refusal)
                        .isPresent())
                .map(side -> side.engine().name())
                .collect(Collectors.toSet());
        CaseRecord stored = new CaseRecord(
                planned.name(),
                planned.group(),
                planned.folder(),
                rerun(planned),
                planned.sweep(),
                planned.settings(),
                comparisons);
        return new Outcome(stored, network, planned.digest(), results, measurements, pairings, refusing);
    }

    private Measurement withPrecisionWarning(Measurement measured) {
        if (!measured.simulated() || measured.precision() <= plan.options().precision()) {
            return measured;
        }
        return measured.withWarning("after " + measured.replications() + " replications an interval is still "
                + Math.round(100 * measured.precision()) + "% of its mean; raise --max-replications or --duration");
    }

    /** A refusal outranks an error, since the case could not have been compared anyway. */
    private static @Nullable Failure obstacle(Side model, Side reference) {
        return Stream.of(model.obstacle(), reference.obstacle())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(failure -> !failure.refusal()))
                .orElse(null);
    }

    private static String rerun(PlannedCase planned) {
        int replications = planned.replications();
        double step = planned.terms().traceSeconds();
        return "flowgauge validate " + RunFolder.CASES + "/" + planned.folder() + "/" + RunFolder.SCENARIO_FILE
                + " --model "
                + ShellWords.quote(String.join(",", planned.terms().models()))
                + " --reference "
                + ShellWords.quote(String.join(",", planned.terms().references()))
                + (replications > planned.settings().replications() ? " --replications " + replications : "")
                + (step > 0 ? " --trace-step " + Unit.TIME.format(step) : "");
    }
}
