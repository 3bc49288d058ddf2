package flowgauge.importer;

import flowgauge.format.ScenarioReader;
import flowgauge.generate.Workload;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.TextFiles;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a topology file of any known format, which it tells from the content. */
public final class Importers {
    /** About a minute of ns-3. */
    private static final double SLOW_FRAME_HOPS = 10e6;

    /** Guessing at the work takes routes, which would make a very large import slow. */
    private static final int MOST_SITES_ROUTED = 2000;

    private Importers() {}

    public static List<Option<?>> declared() {
        return ImportOptions.ALL;
    }

    /** Returns the names of the options, without leading dashes. */
    public static List<String> options() {
        return Options.names(declared());
    }

    /**
     * Imports a file with options as a user writes them, such as {@code default-rate} and {@code 10Gbps}.
     *
     * @throws InputException naming the file, the place and the mend
     */
    public static Imported read(Path file, Map<String, String> options) {
        return read(file, options, Path.of(""));
    }

    /** Like {@link #read(Path, Map)}, looking in {@code folder} for a file that an option names. */
    public static Imported read(Path file, Map<String, String> options, Path folder) {
        return Limits.withinHeap(file.toString(), () -> convert(file, new Choices(options), folder, true));
    }

    /** Like {@link #read(Path, Map, Path)}, but only notes an option without effect, so that a stored suite opens. */
    public static Imported readForSuite(Path file, Map<String, String> options, Path folder) {
        return Limits.withinHeap(file.toString(), () -> convert(file, new Choices(options), folder, false));
    }

    private static Imported convert(Path path, Choices choices, Path folder, boolean strict) {
        String file = path.toString();
        Notes notes = new Notes();
        GraphBuilder builder = new GraphBuilder(file, choices, notes);
        SiteGraph graph = Roles.assign(Formats.read(TextFiles.read(path), builder), notes);
        Sites sites = new Sites(graph, notes);
        Plausibility.check(graph, sites.names(), notes);
        Scenario topology = new Wiring(graph, sites, choices, notes).topology(ScenarioReader.stem(file));
        List<Flow> flows = new Flows(sites, topology.defaults().tcp(), choices, notes).make(builder.demands(), folder);
        checkEffects(file, choices, notes, strict);
        Scenario scenario = NetworkOptions.seeded(topology.withFlows(flows).withRun(runFor(flows)), choices.options());
        RunSettings run = scenario.run();
        if (sites.count() <= MOST_SITES_ROUTED) {
            double frameHops =
                    Workload.frameHopsPerSecond(Network.of(scenario)) * (run.warmupSeconds() + run.durationSeconds());
            if (frameHops > SLOW_FRAME_HOPS) {
                notes.add(String.format(
                        Locale.ROOT,
                        "a packet simulator will need long for about %.0f million frame-hops; add fewer flows, or slow every link and demand with --rate-scale 0.001",
                        frameHops / 1e6));
            }
        }
        return new Imported(scenario, notes.lines());
    }

    /** Returns a run that lasts as long after the last flow's start as it usually does after the warm-up. */
    private static RunSettings runFor(List<Flow> flows) {
        RunSettings run = RunSettings.DEFAULT;
        double lastStart = flows.stream()
                .mapToDouble(flow -> Objects.requireNonNullElse(flow.startSeconds(), 0.0))
                .max()
                .orElse(0);
        double late = Math.ceil(Math.max(0, lastStart - run.warmupSeconds()));
        return run.withTimes(run.warmupSeconds(), Math.min(1e7, run.durationSeconds() + late));
    }

    private static void checkEffects(String file, Choices choices, Notes notes, boolean strict) {
        Map<Option<?>, String> reasons = new LinkedHashMap<>();
        ImportOptions.UNITS.forEach(unit -> reasons.put(unit, "no such value lacks a unit; remove it"));
        reasons.put(ImportOptions.DEMAND_TYPE, "there are no demands with a rate; remove it, or give --demands");
        reasons.put(ImportOptions.ACCESS_RATE, "the file has its own hosts and their links; remove it");
        reasons.forEach((option, why) -> {
            if (strict) {
                choices.require(option, file, why);
            } else if (choices.isIdle(option)) {
                notes.add(option.name() + " has no effect, as " + why);
            }
        });
        // A default is only a fallback, which a script may give to many files alike.
        Stream.of(ImportOptions.DEFAULT_RATE, ImportOptions.DEFAULT_DELAY)
                .filter(choices::isIdle)
                .forEach(option -> notes.add("no link needs --" + option.name()));
    }
}
