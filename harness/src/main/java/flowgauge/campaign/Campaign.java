package flowgauge.campaign;

import flowgauge.cache.ResultCache;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.engine.EngineException;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.files.ShellWords;
import flowgauge.routing.Network;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs a plan into a run folder. */
public record Campaign(Plan plan, Path runFolder, ResultCache cache) {
    /** Simulates what the cache lacks, then solves and compares each case and shows it to the observers. */
    public List<CaseRecord> run(Runner runner, Progress progress, List<Outcome.Observer> observers)
            throws IOException, InterruptedException {
        for (PlannedCase planned : plan.cases()) {
            Path folder = Files.createDirectories(planned.folderIn(runFolder));
            Files.writeString(folder.resolve(RunFolder.SCENARIO_FILE), planned.yaml());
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
            try {
                List<Result> runs = planned.results(side, network, runFolder, cache);
                measurements.put(
                        side.engine().name(), withPrecisionWarning(Measurement.of(side.engine(), network, runs)));
                results.put(side.engine().name(), runs);
            } catch (RefusalException e) {
                side.refuse(EngineException.describe(e));
            } catch (RuntimeException e) {
                side.fail(EngineException.describe(e));
            }
        }
        RunFolder.saveMeasurements(planned.folderIn(runFolder), measurements.values());
        List<Comparison> comparisons = new ArrayList<>();
        for (String model : planned.terms().models()) {
            for (String reference : planned.terms().references()) {
                comparisons.add(compare(planned, network, model, reference, measurements));
            }
        }
        CaseRecord stored = new CaseRecord(
                planned.name(),
                planned.group(),
                planned.folder(),
                rerun(planned),
                planned.sweep(),
                planned.settings(),
                comparisons);
        return new Outcome(stored, network, planned.digest(), results, measurements);
    }

    private Measurement withPrecisionWarning(Measurement measured) {
        if (measured.precision() <= plan.options().precision()) {
            return measured;
        }
        return measured.withWarning("after " + measured.replications() + " replications an interval is still "
                + Math.round(100 * measured.precision()) + "% of its mean; raise --max-replications or --duration");
    }

    private Comparison compare(
            PlannedCase planned,
            Network network,
            String model,
            String reference,
            Map<String, Measurement> measurements) {
        return Stream.of(planned.side(model).obstacle(), planned.side(reference).obstacle())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(Side.Obstacle::verdict))
                .map(obstacle -> Comparison.withoutFigures(
                        planned.name(),
                        model,
                        reference,
                        network.flows().size(),
                        obstacle.verdict(),
                        obstacle.reason()))
                .orElseGet(() -> Judge.compare(
                        network,
                        Objects.requireNonNull(measurements.get(model)),
                        Objects.requireNonNull(measurements.get(reference)),
                        plan.options().budget(planned.terms(), model)));
    }

    private static String rerun(PlannedCase planned) {
        int replications = planned.sides().values().stream()
                .mapToInt(Side::replications)
                .max()
                .orElse(1);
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
