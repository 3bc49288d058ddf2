package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.allocation.TrafficMatrix;
import flowgauge.generate.Dice;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Options;
import flowgauge.scenario.Flow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The flows that an import's options ask for. */
final class Flows {
    private final Sites sites;
    private final Traffic bulk;
    private final Options options;
    private final Notes notes;
    private final List<Flow> made = new ArrayList<>();

    Flows(Sites sites, TcpSettings tcp, Options options, Notes notes) {
        this.sites = sites;
        this.bulk = new Traffic.Bulk(tcp);
        this.options = options;
        this.notes = notes;
    }

    /** Makes them, looking in a folder for the demands. */
    List<Flow> make(Path folder) {
        options.find(ImportOptions.DEMANDS).map(folder::resolve).ifPresent(this::addDemands);
        if (options.get(ImportOptions.ALL_PAIRS)) {
            addAllPairs();
        }
        options.find(ImportOptions.RANDOM_FLOWS).ifPresent(this::addRandom);
        if (made.isEmpty()) {
            notes.add("there are no flows; add them with --random-flows N, --all-pairs or --demands FILE");
        }
        return made;
    }

    private void addDemands(Path path) {
        String file = path.toString();
        String text = TextFiles.read(path);
        List<Demand> demands;
        if (RepetitaReader.isDemands(text)) {
            demands = RepetitaReader.demands(file, text, sites.names());
        } else {
            TrafficMatrix matrix = TrafficMatrix.parse(
                    file, text, options.find(ImportOptions.UNIT).orElse(""), sites.aliases());
            matrix.warnings()
                    .forEach(warning ->
                            notes.count("demands that cross no link, left out", warning.replaceFirst(": '.*", "")));
            demands = matrix.demands();
        }
        checkRoom(demands.size(), ImportOptions.DEMANDS.name());
        boolean udp = options.get(ImportOptions.DEMAND_TYPE).equals("udp");
        double scale = options.get(ImportOptions.RATE_SCALE);
        for (Demand demand : demands) {
            int from = site(demand.from(), demand);
            int to = site(demand.to(), demand);
            if (from == to || demand.rateBps() == 0) {
                notes.count("demands that cross no link, left out", demand.place());
            } else if (!sites.connected(from, to)) {
                notes.count("demands between separate parts, left out", demand.from() + " to " + demand.to());
            } else {
                add(from, to, udp ? new Traffic.Udp(Wiring.scaled(demand.rateBps(), scale, demand.place())) : bulk);
            }
        }
        notes.add(
                udp
                        ? "each demand is a UDP flow at its rate; --demand-type tcp makes it a TCP flow"
                        : "each demand is a long-lived TCP flow, so its rate is not used");
    }

    private int site(String name, Demand demand) {
        int site = sites.indexOf(name);
        if (site < 0) {
            throw new InputException(demand.place() + ": unknown site '" + Spelling.shorten(name) + "'; "
                    + Spelling.mend(name, sites.names()));
        }
        return site;
    }

    private void addAllPairs() {
        checkRoom(
                IntStream.range(0, sites.count())
                        .mapToLong(site -> sites.part(site).size() - 1L)
                        .sum(),
                ImportOptions.ALL_PAIRS.name());
        for (int from = 0; from < sites.count(); from++) {
            for (int to : sites.part(from)) {
                if (to != from) {
                    add(from, to, bulk);
                }
            }
        }
    }

    private void addRandom(int count) {
        checkRoom(count, ImportOptions.RANDOM_FLOWS.name());
        List<Integer> linked = IntStream.range(0, sites.count())
                .filter(site -> sites.part(site).size() > 1)
                .boxed()
                .toList();
        if (linked.isEmpty()) {
            throw new InputException("random-flows: no two sites are linked; import a file with edges");
        }
        Dice dice = new Dice(options.get(NetworkOptions.SEED));
        for (int i = 0; i < count; i++) {
            int from = dice.pick(linked);
            List<Integer> part = sites.part(from);
            add(from, part.get(dice.other(Collections.binarySearch(part, from), part.size())), bulk);
        }
    }

    private void checkRoom(long more, String option) {
        Limits.checkFlows(made.size() + more, option);
    }

    private void add(int from, int to, Traffic traffic) {
        made.add(Flow.of(
                "f" + (made.size() + 1), sites.hosts().get(from), sites.hosts().get(to), traffic));
    }
}
