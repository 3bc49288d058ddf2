package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.allocation.TrafficMatrix;
import flowgauge.generate.Dice;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Node;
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
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The flows that an import's options ask for, or that its file holds. */
final class Flows {
    private static final String NO_LINK = "demands that cross no link, left out";

    private final Sites sites;
    private final TcpSettings tcp;
    private final Choices choices;
    private final Traffic bulk;
    private final Options options;
    private final Notes notes;
    private final List<Flow> made = new ArrayList<>();

    Flows(Sites sites, TcpSettings tcp, Choices choices, Notes notes) {
        this.sites = sites;
        this.tcp = tcp;
        this.bulk = new Traffic.Bulk(tcp);
        this.choices = choices;
        this.options = choices.options();
        this.notes = notes;
    }

    /**
     * Makes them.
     *
     * @param own the topology file's demands, by node id, which are the flows unless an option asks for others
     * @param folder where to look for a file that an option names
     */
    List<Flow> make(Demands own, Path folder) {
        Optional<Path> demands = options.find(ImportOptions.DEMANDS).map(folder::resolve);
        demands.ifPresent(path -> addFile(path.toString(), TextFiles.read(path)));
        if (options.get(ImportOptions.ALL_PAIRS)) {
            addAllPairs();
        }
        options.find(ImportOptions.RANDOM_FLOWS).ifPresent(this::addRandom);
        if (!own.numbers().isEmpty() && (demands.isPresent() || !made.isEmpty())) {
            notes.add("the file's own " + own.numbers().size() + " demands are not used, as an option gives the flows");
        } else if (!own.numbers().isEmpty()) {
            addDemands(own.resolve(choices, notes), sites::withId);
        }
        if (made.isEmpty()) {
            notes.add("there are no flows; add them with --random-flows N, --all-pairs or --demands FILE");
        }
        return made;
    }

    private void addFile(String file, String text) {
        if (RepetitaReader.isDemands(text)) {
            addDemands(RepetitaReader.demands(file, text, sites.names()), sites::indexOf);
        } else if (HpccReader.isFlows(text)) {
            addTransfers(HpccReader.flows(file, text, notes));
        } else if (SndlibReader.isNative(text) || Formats.isXml(text)) {
            addDemands(SndlibReader.demands(file, text).resolve(choices, notes), sites::indexOf);
        } else {
            addDemands(matrix(file, text), sites::indexOf);
        }
    }

    private List<Demand> matrix(String file, String text) {
        TrafficMatrix matrix;
        try {
            matrix = TrafficMatrix.parse(file, text, "", sites.aliases());
        } catch (InputException needsUnitOrMend) {
            // Reading it first without the unit shows whether that has an effect.
            String unit = Measure.RATE.symbol(choices.text(ImportOptions.UNIT.name()));
            matrix = TrafficMatrix.parse(file, text, unit == null ? "" : unit, sites.aliases());
            choices.use(ImportOptions.UNIT.name());
        }
        matrix.warnings().forEach(warning -> notes.count(NO_LINK, warning.replaceFirst(": '.*", "")));
        return matrix.demands();
    }

    private void addDemands(List<Demand> demands, ToIntFunction<String> index) {
        checkRoom(demands.size(), ImportOptions.DEMANDS.name());
        choices.use(ImportOptions.DEMAND_TYPE.name());
        boolean udp = options.get(ImportOptions.DEMAND_TYPE).equals("udp");
        double scale = options.get(ImportOptions.RATE_SCALE);
        for (Demand demand : demands) {
            int from = site(demand.from(), index, demand.place());
            int to = site(demand.to(), index, demand.place());
            if (demand.rateBps() == 0) {
                notes.count(NO_LINK, demand.place());
            } else if (udp && demand.rateBps() * scale < 1) {
                notes.count("demands that come to less than 1bps, left out", demand.place());
            } else if (crosses(from, to, demand.place())) {
                add(from, to, udp ? new Traffic.Udp(Wiring.scaled(demand.rateBps(), scale, demand.place())) : bulk);
            }
        }
        notes.add(
                udp
                        ? "each demand is a UDP flow at its rate; --demand-type tcp makes it a TCP flow"
                        : "each demand is a long-lived TCP flow, so its rate is not used");
    }

    private void addTransfers(List<HpccReader.Transfer> transfers) {
        double scale = options.get(ImportOptions.RATE_SCALE);
        for (HpccReader.Transfer each : transfers) {
            int from = site(each.from(), sites::withId, each.place());
            int to = site(each.to(), sites::withId, each.place());
            if (crosses(from, to, each.place())) {
                long bytes = Math.max(1, Math.round(each.bytes() * scale));
                made.add(Node.of(each.place(), "")
                        .blame(() -> flow(from, to, new Traffic.Transfer(tcp, bytes))
                                .withTimes(each.startSeconds(), Double.POSITIVE_INFINITY)));
            }
        }
        notes.add("each flow is one TCP transfer" + (scale == 1 ? "" : ", its size multiplied like the rates"));
    }

    private boolean crosses(int from, int to, String place) {
        if (from == to) {
            notes.count(NO_LINK, place);
        } else if (!sites.connected(from, to)) {
            notes.count(
                    "demands between separate parts, left out",
                    sites.names().get(from) + " to " + sites.names().get(to));
        }
        return from != to && sites.connected(from, to);
    }

    private int site(String name, ToIntFunction<String> index, String place) {
        int site = index.applyAsInt(name);
        if (site < 0) {
            throw new InputException(
                    place + ": unknown site '" + Spelling.shorten(name) + "'; " + Spelling.mend(name, sites.names()));
        } else if (!sites.hasHost(site)) {
            throw new InputException(place + ": '" + Spelling.shorten(name) + "' is a switch; name a host");
        }
        return site;
    }

    private void addAllPairs() {
        List<Integer> linked = linked();
        checkRoom(
                linked.stream().mapToLong(site -> sites.part(site).size() - 1L).sum(), ImportOptions.ALL_PAIRS.name());
        for (int from : linked) {
            for (int to : sites.part(from)) {
                if (to != from) {
                    add(from, to, bulk);
                }
            }
        }
    }

    private void addRandom(int count) {
        checkRoom(count, ImportOptions.RANDOM_FLOWS.name());
        List<Integer> linked = linked();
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

    /** Returns the sites whose host can reach another. */
    private List<Integer> linked() {
        return IntStream.range(0, sites.count())
                .filter(site -> sites.hasHost(site) && sites.part(site).size() > 1)
                .boxed()
                .toList();
    }

    private void checkRoom(long more, String option) {
        Limits.checkFlows(made.size() + more, option);
    }

    private void add(int from, int to, Traffic traffic) {
        made.add(flow(from, to, traffic));
    }

    private Flow flow(int from, int to, Traffic traffic) {
        return Flow.of("f" + (made.size() + 1), sites.host(from), sites.host(to), traffic);
    }
}
