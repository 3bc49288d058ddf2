package flowgauge.cli;

import flowgauge.calibrate.Calibration;
import flowgauge.calibrate.Observation;
import flowgauge.campaign.Admission;
import flowgauge.campaign.DefaultReferences;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.flow.constants.Constants;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.suite.Case;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "calibrate", description = "Fit the constants of flow to references; use them with --model flow:FILE.")
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "SUITE", description = "Suites, shipped suites' names, or scenarios.")
    private List<String> targets = List.of();

    @Option(
            names = "--reference",
            split = ",",
            paramLabel = "NAME",
            description = "The engines to fit to, such as measured:FILE (default: as for validate).")
    private List<String> references = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "The constants to start from (default: the shipped ones).")
    private @Nullable Path from;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "The most steps of the optimiser; 0 fits only the ranges (default: ${DEFAULT-VALUE}).")
    private int rounds = 8;

    @Option(names = "--ablate", description = "Also take out each correction in turn, and print what it earns.")
    private boolean ablate;

    @Mixin
    private Output output;

    @Mixin
    private RunOptions options;

    private final Map<String, Engine> engines = new HashMap<>();
    /** The number of cases that each reference gave figures for. */
    private final SortedMap<String, Integer> used = new TreeMap<>();
    /** The number of times that each reason left something out. */
    private final SortedMap<String, Integer> leftOut = new TreeMap<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rounds < 0) {
            throw new InputException("--rounds must be 0 or more");
        }
        PrintWriter err = spec.commandLine().getErr();
        output.spare(inputs());
        Constants before = from == null ? Constants.shipped() : Constants.read(from);
        List<Observation> observations = new ArrayList<>();
        for (String target : targets) {
            for (Case each : SuiteReader.cases(target, note -> err.println("note: " + note))) {
                observe(each, target, observations);
            }
        }
        leftOut.forEach((reason, count) -> err.println("note: left out " + reason + ": " + count));
        if (observations.isEmpty()) {
            throw new InputException("no case has figures to fit to; name other cases or references");
        }
        Calibration calibration = new Calibration(observations);
        Constants after =
                calibration.fit(before, rounds, round -> err.println("Round " + round + " of at most " + rounds));
        output.write(after.write(String.join(", ", targets) + " against "
                + used.entrySet().stream()
                        .map(each -> each.getKey() + " (" + each.getValue() + ")")
                        .collect(Collectors.joining(", "))));
        // Standard output is the constants' if they have no file.
        PrintWriter out = spec.commandLine().getParseResult().hasMatchedOption("-o")
                ? spec.commandLine().getOut()
                : err;
        calibration.errors(before, after).print(out, "Mean log-errors");
        if (ablate) {
            calibration.ablation(after).print(out, "The cost of the held-out cases without each correction");
        }
        out.flush();
        return Exit.DONE;
    }

    /** Returns the files that it reads, but not {@code --from}, which a refit may well replace. */
    private Path[] inputs() {
        List<String> files = new ArrayList<>(targets);
        references.forEach(name -> files.add(name.substring(name.indexOf(':') + 1)));
        return files.stream().map(Path::of).toArray(Path[]::new);
    }

    private void observe(Case each, String target, List<Observation> observations)
            throws IOException, InterruptedException {
        Network network = options.over(each.network().get());
        Admission.requireFlows(network, target);
        if (!Engines.refusals(Engines.named(Engines.DEFAULT_MODEL), network).isEmpty()) {
            leftOut.merge("cases that flow cannot express", 1, Integer::sum);
            return;
        }
        List<Result> results = new ArrayList<>();
        for (Engine engine : referencesOf(each, network)) {
            Admission.requirePresence(engine);
            if (!Engines.refusals(engine, network).isEmpty()) {
                continue;
            }
            Measurement measured = RunCommand.measure(
                    engine, network, 0, options, spec.commandLine().getErr());
            if (measured.defects().isEmpty()) {
                results.add(measured.mean());
                used.merge(engine.name(), 1, Integer::sum);
            } else {
                leftOut.merge("runs within a known defect of " + engine.name(), 1, Integer::sum);
            }
        }
        if (results.isEmpty()) {
            leftOut.merge("cases for which no reference has figures", 1, Integer::sum);
            return;
        }
        Observation observation = new Observation(network, results);
        observations.add(observation);
        if (observation.disputed() > 0) {
            leftOut.merge("figures on which the references disagree", observation.disputed(), Integer::sum);
        }
    }

    private List<Engine> referencesOf(Case each, Network network) {
        List<String> names = references.isEmpty() ? each.terms().references() : references;
        if (!names.isEmpty()) {
            return names.stream()
                    .distinct()
                    .map(name -> engines.computeIfAbsent(name, Engines::named))
                    .toList();
        }
        return Stream.concat(each.terms().prefer().stream().map(Engines::named), DefaultReferences.installed())
                .filter(engine -> engine.availability().found()
                        && Engines.refusals(engine, network).isEmpty())
                .limit(1)
                .toList();
    }
}
