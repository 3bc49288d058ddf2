package flowgauge.hunt;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.generate.Dice;
import flowgauge.generate.Generators;
import flowgauge.generate.Regime;
import flowgauge.hunt.Bench.Effort;
import flowgauge.input.InputException;
import flowgauge.runner.Parallel;
import flowgauge.scenario.Scenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Each round takes one regime, climbs from random networks towards the largest error, confirms it with replications and
 * shrinks it. The best find of each kind is kept, so that one large error does not hide the others.
 */
public final class Hunt {
    /** Fixed, so that the number of threads changes nothing but the speed. */
    private static final int BATCH = 6;

    private static final int STARTING_BATCHES = 2;
    private static final int GENERATIONS = 8;
    private static final int CONFIRMED_CANDIDATES = 3;

    /** The part of its error that a scenario must keep while it shrinks. */
    private static final double KEPT_ERROR = 0.5;

    /**
     * What to hunt, and for how long.
     *
     * @param leastLogError the error from which a scenario is a find, after allowing for noise
     * @param classic whether to keep to NewReno, SACK, CUBIC and drop-tail queues
     */
    public record Settings(
            Engine model,
            Engine reference,
            Target target,
            boolean classic,
            List<Regime> regimes,
            double leastLogError,
            long seed,
            double seconds,
            int rounds,
            int jobs) {}

    /**
     * A confirmed error. Its scenario is named for its kind, and its run section repeats the confirmation.
     *
     * @param smallest whether shrinking ended because no simpler scenario showed the error
     */
    public record Find(Trial trial, boolean smallest) {}

    /** A scenario on which an engine crashed or did not converge. */
    public record Fault(Scenario scenario, String message) {}

    /**
     * The state of a hunt.
     *
     * @param finds the best of each kind, the largest error first
     */
    public record Report(int rounds, int trials, List<Find> finds, List<Fault> faults) {}

    private final Settings settings;
    private final Deadline deadline;
    private final Bench bench;
    private final Dice dice;
    private final Repertoire repertoire;
    private final Map<String, Find> finds = new LinkedHashMap<>();

    private Hunt(Settings settings) {
        this.settings = settings;
        deadline = Deadline.in(settings.seconds());
        bench = new Bench(settings, deadline);
        dice = new Dice(settings.seed());
        repertoire =
                settings.classic() ? Repertoire.CLASSIC : Repertoire.sharedBy(settings.model(), settings.reference());
    }

    /**
     * Hunts until the time or the rounds are used up, and reports after every round.
     *
     * @throws EngineException if an engine fails on every scenario
     */
    public static Report run(Settings settings, Parallel.Sink<Report> progress)
            throws IOException, InterruptedException {
        Hunt hunt = new Hunt(settings);
        Report report;
        int round = 0;
        do {
            hunt.round(settings.regimes().get(round++ % settings.regimes().size()));
            report = hunt.report(round);
            progress.accept(report);
        } while (round < settings.rounds() && !hunt.deadline.passed());
        return report;
    }

    private Report report(int rounds) {
        List<Fault> faults = bench.faults();
        if (bench.tried() == 0 && !faults.isEmpty()) {
            throw new EngineException(faults.get(0).message());
        } else if (bench.tried() == 0
                && (deadline.passed()
                        || rounds
                                >= Math.min(
                                        settings.rounds(), settings.regimes().size()))) {
            throw new InputException(
                    bench.refusal().isEmpty()
                            ? "the time was up before one scenario had run; raise --time"
                            : "no scenario could be run: " + bench.refusal() + "; name another engine");
        }
        List<Find> worstFirst = finds.values().stream()
                .sorted(Comparator.comparingDouble(find -> -find.trial().sureLogError()))
                .toList();
        return new Report(rounds, bench.tried(), worstFirst, faults);
    }

    private void round(Regime regime) throws IOException, InterruptedException {
        for (Trial candidate : climb(regime)) {
            Optional<Trial> confirmed = confirm(candidate.scenario());
            if (confirmed.isPresent()) {
                keep(shrink(confirmed.get()));
                return;
            }
        }
    }

    /** Returns the most promising scenarios. It leaves most of the time for confirming and shrinking. */
    private List<Trial> climb(Regime regime) throws IOException, InterruptedException {
        Deadline stop = deadline.part(0.3);
        Mutator mutator = new Mutator(dice, regime, repertoire);
        List<Trial> best = new ArrayList<>();
        for (int batch = 0; batch < STARTING_BATCHES + GENERATIONS && (batch == 0 || !stop.passed()); batch++) {
            Supplier<Scenario> source = batch < STARTING_BATCHES || best.isEmpty()
                    ? () -> random(regime)
                    : () -> mutator.mutate(dice.pick(best).scenario());
            best.addAll(bench.run(Stream.generate(source).limit(BATCH).toList(), Effort.SCREEN));
            best.sort(Comparator.comparingDouble(trial -> -trial.score()));
            best.subList(Math.min(CONFIRMED_CANDIDATES, best.size()), best.size())
                    .clear();
        }
        return best.stream()
                .filter(trial -> trial.score() >= settings.leastLogError())
                .toList();
    }

    private Scenario random(Regime regime) {
        Map<String, String> options = new HashMap<>(Map.of(
                "regime",
                regime.toString(),
                "scheduler",
                dice.chance(0.25) ? "mixed" : "fifo",
                "max-flows",
                "6",
                "seed",
                Integer.toString(dice.between(0, 1_000_000_000))));
        if (regime == Regime.LOSSY && !repertoire.mixes().isEmpty() && dice.chance(0.5)) {
            options.put("mix", dice.pick(repertoire.mixes()));
        }
        Scenario scenario = Generators.generate("random", options);
        return settings.target().metric().isOfTransfers()
                ? new Mutator(dice, regime, repertoire).withArrivals(scenario)
                : scenario;
    }

    private Optional<Trial> confirm(Scenario scenario) throws IOException, InterruptedException {
        return bench.run(List.of(scenario.withName(Traits.kind(scenario))), Effort.CONFIRM).stream()
                .filter(trial -> trial.score() >= settings.leastLogError())
                .findFirst();
    }

    private Find shrink(Trial confirmed) throws IOException, InterruptedException {
        Deadline stop = deadline.part(0.7);
        double needed = Math.max(settings.leastLogError(), KEPT_ERROR * confirmed.score());
        List<Scenario> steps = new ArrayList<>(List.of(confirmed.scenario()));
        Optional<Scenario> next = simpler(confirmed.scenario(), needed, stop);
        while (next.isPresent()) {
            steps.add(next.get());
            next = simpler(next.get(), needed, stop);
        }
        boolean finished = !stop.passed();
        // A step may have passed by luck, so go back, ever faster, to one that replications bear out.
        for (int back = 1; back < steps.size(); back *= 2) {
            Optional<Trial> small = confirm(steps.get(steps.size() - back));
            if (small.isPresent()) {
                return new Find(small.get(), finished && back == 1);
            }
        }
        return new Find(confirmed, finished && steps.size() == 1);
    }

    private Optional<Scenario> simpler(Scenario scenario, double needed, Deadline stop)
            throws IOException, InterruptedException {
        List<Scenario> candidates = Simplifications.of(scenario);
        for (int start = 0; start < candidates.size() && !stop.passed(); start += 2) {
            for (Trial trial :
                    bench.run(candidates.subList(start, Math.min(start + 2, candidates.size())), Effort.SHRINK)) {
                if (trial.score() >= needed) {
                    return Optional.of(trial.scenario());
                }
            }
        }
        return Optional.empty();
    }

    /** Of two finds of a kind, a finished one is better, then the one with fewer flows, then the larger error. */
    private void keep(Find find) {
        Comparator<Find> worth = Comparator.comparing(Find::smallest)
                .thenComparingInt(each -> -each.trial().scenario().flows().size())
                .thenComparingDouble(each -> each.trial().score());
        finds.merge(find.trial().scenario().name(), find, (old, fresh) -> worth.compare(fresh, old) > 0 ? fresh : old);
    }
}
