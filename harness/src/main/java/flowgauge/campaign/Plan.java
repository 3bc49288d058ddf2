package flowgauge.campaign;

import flowgauge.cache.Digest;
import flowgauge.compare.Budget;
import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.files.FileNames;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.suite.Case;
import flowgauge.suite.SuiteReader;
import flowgauge.suite.Terms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every case of a validation, read and checked before anything is run or written. */
public final class Plan {
    /** Fewer replications than this give too wide an interval to steer by. */
    private static final int FIRST_BATCH = 3;

    /** The step of the trace that a budget turns on is a run's length over this. */
    private static final int TRACE_SAMPLES = 2000;

    /** What one engine has to do for one case, for a dry run. */
    public record Line(String scenario, String engine, int runs, List<Effort> missing, String obstacle) {}

    private final CampaignOptions options;
    private final List<PlannedCase> cases = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> names = new HashSet<>();
    private final FileNames folders = new FileNames();
    private final Map<String, Engine> engines = new HashMap<>();

    /** Plans scenario files, suite files and shipped suites. */
    public Plan(List<String> targets, CampaignOptions options) {
        this.options = options;
        for (String target : targets) {
            SuiteReader.cases(target, warnings::add).forEach(each -> add(each, target));
        }
    }

    private void add(Case source, String target) {
        Network read = source.network().get();
        boolean alone = source.group().isEmpty();
        Admission.requireFlows(
                read, alone ? target : target + ": " + read.scenario().name());
        RunSettings settings = options.settings().apply(read.scenario().run());
        Network network = read.relabelled(uniqueName(read.scenario().name()), settings);
        Scenario scenario = network.scenario();
        Terms terms = settled(options.over(source.terms()), network);
        int replications = Double.isFinite(options.precision())
                ? Math.max(settings.replications(), Math.min(FIRST_BATCH, options.maxReplications()))
                : settings.replications();
        Run first = options.limits().apply(Run.of(settings).withTrace(terms.traceSeconds()));
        Admission.requireModestTrace(network, first);
        FileNames engineFolders = new FileNames();
        Map<String, Side> sides = new LinkedHashMap<>();
        for (String name : Stream.concat(terms.models().stream(), terms.references().stream())
                .toList()) {
            Engine engine = engines.computeIfAbsent(name, Engines::named);
            if (alone) {
                Admission.requireSupport(engine, network, target);
            }
            sides.computeIfAbsent(
                    name, absent -> new Side(engine, engineFolders.unique(name), network, first, replications));
        }
        String yaml = ScenarioFile.write(scenario);
        cases.add(new PlannedCase(
                scenario.name(),
                source.group(),
                folders.unique(scenario.name()),
                source.sweep(),
                terms,
                yaml,
                Digest.ofWritten(yaml),
                settings,
                first,
                sides));
    }

    private String uniqueName(String wanted) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + " (" + copy + ")";
        }
        return name;
    }

    /** Fills in the default reference, and turns tracing on for a budget that needs it. */
    private Terms settled(Terms terms, Network network) {
        List<String> references = terms.references();
        if (references.isEmpty()) {
            Engine chosen = DefaultReferences.choose(network, terms.prefer());
            references = List.of(chosen.name());
            Engine best = DefaultReferences.ranked().get(0);
            if (chosen.availability().equals(Availability.builtIn())
                    && !best.availability().found()) {
                warnings.add("the reference is the embedded simulator '" + chosen.name() + "', because "
                        + Failure.absence(best).message());
            }
        }
        return new Terms(
                terms.models().stream().distinct().toList(),
                references.stream().distinct().toList(),
                terms.prefer(),
                terms.budget(),
                terms.traceSeconds() == 0 && terms.budget().trace() < Budget.NO_LIMIT
                        ? Run.of(network.scenario().run()).endSeconds() / TRACE_SAMPLES
                        : terms.traceSeconds());
    }

    /** Returns the simulating that the plan would take, given which cache keys are there. */
    public List<Line> lines(Predicate<String> cached) {
        List<Line> lines = new ArrayList<>();
        for (PlannedCase planned : cases) {
            for (Side side : planned.sides().values()) {
                Failure obstacle = side.obstacle();
                List<Job> jobs = planned.active().contains(side) ? planned.jobs(side, Path.of("")) : List.of();
                lines.add(new Line(
                        planned.name(),
                        side.engine().name(),
                        jobs.size(),
                        jobs.stream()
                                .filter(job -> !cached.test(job.key()))
                                .map(Effort::of)
                                .toList(),
                        obstacle == null ? "" : obstacle.message()));
            }
        }
        return lines;
    }

    /** Returns what users should know of the choices that were made for them. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    CampaignOptions options() {
        return options;
    }

    List<PlannedCase> cases() {
        return cases;
    }
}
