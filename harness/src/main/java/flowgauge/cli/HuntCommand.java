package flowgauge.cli;

import flowgauge.campaign.Admission;
import flowgauge.campaign.DefaultReferences;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.files.OwnFiles;
import flowgauge.files.ShellWords;
import flowgauge.generate.Regime;
import flowgauge.hunt.FindFiles;
import flowgauge.hunt.Hunt;
import flowgauge.hunt.Target;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.output.Words;
import flowgauge.store.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a hunt, saving its finds after every round so that an interrupted one loses little. */
@Command(
        name = "hunt",
        description = "Search for small scenarios on which a model is most wrong.",
        abbreviateSynopsis = true)
final class HuntCommand implements Callable<Integer> {
    private static final double MOST_SECONDS = 1e7;

    @Spec
    private CommandSpec spec;

    @Option(names = "--model", paramLabel = "NAME", description = "The engine under test. Default: ${DEFAULT-VALUE}.")
    private String model = Engines.DEFAULT_MODEL;

    @Option(
            names = "--reference",
            paramLabel = "NAME",
            description =
                    "Default: the first of ns3, omnetpp, ns2 and packet that is installed. packet is by far the fastest.")
    private @Nullable String reference;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "The figure whose error is hunted: ${COMPLETION-CANDIDATES}. Default: throughput.",
            completionCandidates = Metrics.class)
    private String metric = Metric.THROUGHPUT.toString();

    @Option(
            names = "--outside-range",
            description = "Count only how far the reference falls outside the model's range of throughput.")
    private boolean outsideRange;

    @Option(names = "--classic", description = "Keep to NewReno, SACK, CUBIC and drop-tail queues.")
    private boolean classic;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "How long to search. Default: 10min.")
    private double seconds = 600;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Stop after so many rounds, if time remains.")
    private int rounds = Integer.MAX_VALUE;

    @Option(
            names = "--regime",
            paramLabel = "NAME",
            split = ",",
            description = "Any of loss-free, lossy and short-queues. Default: all, in turn.")
    private @Nullable List<String> regimes;

    @Option(
            names = "--min-log-error",
            paramLabel = "X",
            converter = Converters.Part.class,
            description = "The least error that is a find, after noise. Default: 0.1.")
    private double leastLogError = 0.1;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the search. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Simulations at once. Default: one a core.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Folder for the finds. Default: a new one under results/runs.")
    private @Nullable Path out;

    @Mixin
    private Force force;

    static final class Metrics implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Metric.values()).map(Metric::toString).iterator();
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Hunt.Settings settings = settings();
        Path folder = out == null ? Workspace.newFolder("hunt", Instant.now()) : out;
        FindFiles files = new FindFiles(new OwnFiles(folder, force.isGiven()), settings);
        files.check();
        PrintWriter err = spec.commandLine().getErr();
        err.println("Hunting " + name(settings.model()) + " against " + name(settings.reference()));
        Hunt.Report report = Hunt.run(settings, progress -> {
            files.write(progress);
            err.println("round " + progress.rounds() + ": " + progress.trials() + " trials, finds: "
                    + progress.finds().size()
                    + progress.finds().stream()
                            .findFirst()
                            .map(find -> ", worst " + LogError.show(find.trial().logError()))
                            .orElse(""));
        });
        if (!report.faults().isEmpty()) {
            err.println("warning: an engine failed in " + report.faults().size() + " trials; the first are in "
                    + folder.resolve("faults"));
        }
        print(report, files);
        return Exit.DONE;
    }

    private Hunt.Settings settings() {
        if (seconds <= 0 || seconds > MOST_SECONDS || leastLogError <= 0) {
            throw new InputException(
                    leastLogError <= 0
                            ? "--min-log-error must be above 0; write one like 0.1"
                            : "--time must be above 0s and at most 100d; write one like 10min");
        }
        Target target = new Target(Node.of("--metric", metric).choice(List.of(Metric.values())), outsideRange);
        if (outsideRange && target.metric() != Metric.THROUGHPUT) {
            throw new InputException(
                    "--outside-range is about throughput, the one figure with a range; remove --metric");
        }
        Engine underTest = Engines.named(model);
        Engine against = reference != null
                ? Engines.named(reference)
                : DefaultReferences.installed()
                        .filter(engine -> !engine.name().equals(model))
                        .findFirst()
                        .orElseThrow(() -> new InputException("no other simulator is installed; name a --reference"));
        Admission.requirePresence(underTest);
        Admission.requirePresence(against);
        List<Regime> all = List.of(Regime.values());
        List<Regime> chosen = regimes == null || regimes.isEmpty()
                ? all
                : regimes.stream()
                        .map(name -> Node.of("--regime", name).choice(all))
                        .toList();
        return new Hunt.Settings(
                underTest, against, target, classic, chosen, leastLogError, seed, seconds, rounds, jobs);
    }

    private void print(Hunt.Report report, FindFiles files) {
        PrintWriter text = spec.commandLine().getOut();
        for (Hunt.Find find : report.finds()) {
            int flows = find.trial().scenario().flows().size();
            text.println(files.folder().resolve(find.trial().scenario().name() + ".yaml") + " ("
                    + Words.count(flows, "flow") + ")");
            text.println("  " + files.describe(find));
        }
        text.println(
                report.finds().isEmpty()
                        ? "No log-error of " + leastLogError + " or more was confirmed in " + report.trials()
                                + " trials; raise --time or lower --min-log-error."
                        : "To see them all: flowgauge validate "
                                + ShellWords.quote(
                                        files.folder().resolve(FindFiles.SUITE).toString()));
    }

    private static String name(Engine engine) {
        return engine.name() + " " + engine.availability().version();
    }
}
