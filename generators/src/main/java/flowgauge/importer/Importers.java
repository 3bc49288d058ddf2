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
import java.util.List;
import java.util.Locale;
import java.util.Map;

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
        Options values = new Options(declared(), options);
        return Limits.withinHeap(file.toString(), () -> convert(file, values, folder));
    }

    private static Imported convert(Path file, Options options, Path folder) {
        Notes notes = new Notes();
        SiteGraph graph = graph(file.toString(), TextFiles.read(file), options, notes);
        if (graph.sites().isEmpty()) {
            throw new InputException(file + ": has no nodes; name a file with a network in it");
        }
        Sites sites = new Sites(graph, notes);
        Scenario topology = new Wiring(graph, sites, options, notes).topology(ScenarioReader.stem(file.toString()));
        List<Flow> flows = new Flows(sites, topology.defaults().tcp(), options, notes).make(folder);
        Scenario scenario = NetworkOptions.seeded(topology.withFlows(flows), options);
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

    private static SiteGraph graph(String file, String text, Options options, Notes notes) {
        Attributes.Units units = new Attributes.Units(
                options.find(ImportOptions.UNIT).orElse(""),
                options.find(ImportOptions.DELAY_UNIT).orElse(""));
        if (text.stripLeading().startsWith("<")) {
            return GraphMlReader.read(file, text, units, notes);
        } else if (RepetitaReader.isDemands(text)) {
            throw new InputException(file + ": holds demands only; import the graph, and give this file to --demands");
        } else if (RepetitaReader.isGraph(text)) {
            return RepetitaReader.graph(file, text);
        } else if (GmlReader.isGml(file, text)) {
            return GmlReader.read(file, text, units, notes);
        }
        return LinkListReader.read(file, text, units, notes);
    }
}
