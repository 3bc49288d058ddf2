package flowgauge.campaign;

import flowgauge.cache.Digest;
import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.files.FileNames;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Workload;
import flowgauge.routing.Network;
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

    /** What one engine has to do for one case, for a dry run. */
    public record Line(String scenario, String engine, int runs, int cached, double expectedSeconds, String obstacle) {}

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
        Terms terms = withReference(options.over(source.terms()), network);
        int replications = Double.isFinite(options.precision())
                ? Math.max(settings.replications(), Math.min(FIRST_BATCH, options.maxReplications()))
                : settings.replications();
        FileNames engineFolders = new FileNames();
        Map<String, Side> sides = new LinkedHashMap<>();
        for (String name : Stream.concat(terms.models().stream(), terms.references().stream())
                .toList()) {
            Engine engine = engines.computeIfAbsent(name, Engines::named);
            if (alone) {
                Admission.requireSupport(engine, network, target);
            }
            sides.computeIfAbsent(name, absent -> new Side(engine, engineFolders.unique(name), network, replications));
        }
        Run first = options.limits().apply(Run.of(settings).withTrace(terms.traceSeconds()));
        Admission.requireModestTrace(network, first);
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
                Workload.frameHopsPerSecond(network) * first.endSeconds(),
                sides));
    }

    private String uniqueName(String wanted) {
        String name = wanted;
        for (int copy = 2; !names.add(name); copy++) {
            name = wanted + " (" + copy + ")";
        }
        return name;
    }

    private Terms withReference(Terms terms, Network network) {
        List<String> references = terms.references();
        if (references.isEmpty()) {
            Engine chosen = DefaultReferences.choose(network, terms.prefer());
            references = List.of(chosen.name());
            Engine best = DefaultReferences.ranked().get(0);
            if (chosen.availability().equals(Availability.builtIn())
                    && !best.availability().found()) {
                warnings.add("the reference is the embedded simulator '" + chosen.name() + "', because "
                        + Admission.absence(best));
            }
        }
        return new Terms(
                terms.models().stream().distinct().toList(),
                references.stream().distinct().toList(),
                terms.prefer(),
                terms.budget(),
                terms.traceSeconds());
    }

    /** Returns the simulating that the plan would take, given which cache keys are there. */
    public List<Line> lines(Predicate<String> cached) {
        List<Line> lines = new ArrayList<>();
        for (PlannedCase planned : cases) {
            for (Side side : planned.sides().values()) {
                Side.Obstacle obstacle = side.obstacle();
                List<Job> jobs =
                        planned.active().contains(side) && side.engine().simulates()
                                ? planned.jobs(side, Path.of(""))
                                : List.of();
                List<Job> missing =
                        jobs.stream().filter(job -> !cached.test(job.key())).toList();
                lines.add(new Line(
                        planned.name(),
                        side.engine().name(),
                        jobs.size(),
                        jobs.size() - missing.size(),
                        missing.stream().mapToDouble(Job::expectedSeconds).sum(),
                        obstacle == null ? "" : obstacle.reason()));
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
