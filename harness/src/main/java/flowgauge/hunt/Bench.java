package flowgauge.hunt;

import flowgauge.campaign.Replications;
import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.generate.Dice;
import flowgauge.generate.Regime;
import flowgauge.generate.Workload;
import flowgauge.routing.Network;
import flowgauge.runner.Cores;
import flowgauge.runner.Parallel;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs both engines on scenarios. No two trials share a seed, so luck in one is not repeated in the next. */
final class Bench {
    /** How much a trial may cost. */
    enum Effort {
        SCREEN(1, 1),
        SHRINK(2, 1),
        CONFIRM(4, 5);

        private final int length;
        private final int replications;

        Effort(int length, int replications) {
            this.length = length;
            this.replications = replications;
        }
    }

    /** One replication of both engines, or the fault of one. */
    private record Outcome(
            @Nullable Result model,
            @Nullable Result reference,
            @Nullable String fault) {}

    private record Replication(Network network, int index) {}

    private final Hunt.Settings settings;
    private final Deadline deadline;
    private final Parallel parallel;
    private final Cores cores;
    private final List<Hunt.Fault> faults = new ArrayList<>();
    private int nextSeed = 1;
    private int tried;
    private volatile String refusal = "";

    Bench(Hunt.Settings settings, Deadline deadline) {
        this.settings = settings;
        this.deadline = deadline;
        parallel = new Parallel(settings.jobs(), 64);
        cores = new Cores(settings.jobs());
    }

    /** Returns the trials, in order, of those scenarios that both engines ran in time. */
    List<Trial> run(List<Scenario> scenarios, Effort effort) throws IOException, InterruptedException {
        List<Network> networks = scenarios.stream()
                .map(scenario -> sized(scenario, effort))
                .filter(this::expressible)
                .toList();
        List<Replication> work = networks.stream()
                .flatMap(network -> IntStream.range(0, effort.replications).mapToObj(i -> new Replication(network, i)))
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        parallel.map(work, this::outcome, outcomes::add);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < networks.size(); i++) {
            trial(networks.get(i), outcomes.subList(i * effort.replications, (i + 1) * effort.replications))
                    .ifPresent(trials::add);
        }
        tried += trials.size();
        return trials;
    }

    private Network sized(Scenario scenario, Effort effort) {
        // Loss cycles and timeouts take longer to average out.
        double frameHops = effort.length * (Traits.regime(scenario) == Regime.LOSS_FREE ? 100_000 : 500_000);
        RunSettings run = Workload.runOf(Network.of(scenario), frameHops);
        double seconds = Math.max(run.durationSeconds(), secondsForSamples(scenario));
        int seed = nextSeed;
        nextSeed += effort.replications;
        return Network.of(scenario.withRun(new RunSettings(run.warmupSeconds(), seconds, seed, effort.replications)));
    }

    /** Returns how long the busiest flow of arrivals takes to give a percentile more samples than it needs. */
    private double secondsForSamples(Scenario scenario) {
        Metric metric = settings.target().metric();
        double perSecond = scenario.flows().stream()
                .mapToDouble(
                        flow -> flow.traffic() instanceof Traffic.Arrivals arrivals ? arrivals.transfersPerSecond() : 0)
                .max()
                .orElse(0);
        return metric.isPercentile() && perSecond > 0
                ? Dice.round(1.5 * Sample.leastFor(metric.quantile()) / perSecond)
                : 0;
    }

    private static int replications(Engine engine, Network network) {
        return Replications.count(engine, network, network.scenario().run().replications());
    }

    private boolean expressible(Network network) {
        for (Engine engine : List.of(settings.model(), settings.reference())) {
            List<String> parts = Engines.refusals(engine, network);
            if (!parts.isEmpty()) {
                refusal = "'" + engine.name() + "' cannot express " + parts.get(0);
                return false;
            }
        }
        return true;
    }

    private Outcome outcome(Replication work) {
        try {
            return new Outcome(result(settings.model(), work), result(settings.reference(), work), null);
        } catch (RefusalException e) {
            refusal = String.valueOf(e.getMessage());
            return new Outcome(null, null, null);
        } catch (RuntimeException e) {
            return new Outcome(null, null, deadline.passed() ? null : EngineException.describe(e));
        }
    }

    private @Nullable Result result(Engine engine, Replication work) {
        double secondsLeft = deadline.secondsLeft();
        if (secondsLeft <= 0 || work.index >= replications(engine, work.network)) {
            return null;
        }
        Run run = Run.of(work.network.scenario().run());
        // The extra second makes sure that a timeout falls after the deadline, and so is not taken for a fault.
        return cores.run(
                engine.cores(work.network),
                () -> engine.run(work.network, run.replication(work.index).withLimits(secondsLeft + 1, 0)));
    }

    private Optional<Trial> trial(Network network, List<Outcome> outcomes) {
        List<Result> model = new ArrayList<>();
        List<Result> reference = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome.fault != null) {
                faults.add(new Hunt.Fault(network.scenario(), outcome.fault));
                return Optional.empty();
            }
            Optional.ofNullable(outcome.model).ifPresent(model::add);
            Optional.ofNullable(outcome.reference).ifPresent(reference::add);
        }
        if (model.size() < replications(settings.model(), network)
                || reference.size() < replications(settings.reference(), network)) {
            return Optional.empty();
        }
        Pairing pairing = new Pairing(
                network,
                Measurement.of(settings.model(), network, model),
                Measurement.of(settings.reference(), network, reference));
        Optional<Trial> trial = Trial.of(pairing.withRuns(model, reference), settings.target());
        if (trial.isEmpty()) {
            refusal = "an engine gives no " + settings.target().column();
        }
        return trial;
    }

    int tried() {
        return tried;
    }

    List<Hunt.Fault> faults() {
        return List.copyOf(faults);
    }

    /** Returns why the last scenario that was passed over could not be run, or nothing. */
    String refusal() {
        return refusal;
    }
}
