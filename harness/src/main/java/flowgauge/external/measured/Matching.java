package flowgauge.external.measured;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The readings of each flow of a network. A reading belongs to the flow with its name, or with its hosts' names. If no
 * name fits and the files did not let the user choose any, flows are matched by their order, with a note.
 */
final class Matching {
    private static final int MOST_LISTED = 20;

    private final Network network;
    private final List<List<Reading>> byRow;
    private final List<String> notes = new ArrayList<>();

    /**
     * Matches every flow and every reading.
     *
     * @throws InputException with both lists of names if it cannot
     */
    Matching(String path, Network network, List<Reading> readings) {
        this.network = network;
        byRow = Stream.<List<Reading>>generate(ArrayList::new)
                .limit(network.flows().size())
                .toList();
        List<Reading> unmatched = matchByName(readings);
        if (unmatched.size() == readings.size() && readings.stream().noneMatch(Reading::chosenName)) {
            unmatched = matchByOrder(readings);
        }
        int bare = byRow.indexOf(List.of());
        if (!unmatched.isEmpty() || bare >= 0) {
            throw new InputException((unmatched.isEmpty()
                            ? path + ": has nothing for flow '" + name(bare) + "'"
                            : unmatched.get(0).place() + ": '" + shown(unmatched.get(0)) + "' matches no flow")
                    + "; give both sides the same flows and names"
                    + "\n  scenario: " + listed(network.flows().stream().map(RoutedFlow::name))
                    + "\n  measured: " + listed(readings.stream().map(Matching::shown)));
        }
        IntStream.range(0, byRow.size()).forEach(this::check);
    }

    /** Returns a flow's replications. */
    List<Reading> of(int row) {
        return byRow.get(row);
    }

    int replications() {
        return byRow.stream().mapToInt(List::size).max().orElse(1);
    }

    List<String> notes() {
        return notes;
    }

    /** Returns the readings that are left over. */
    private List<Reading> matchByName(List<Reading> readings) {
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < byRow.size(); row++) {
            RoutedFlow flow = network.flows().get(row);
            String hosts =
                    network.nodes().get(flow.from()) + "->" + network.nodes().get(flow.to());
            rows.merge(hosts, row, (first, second) -> -1);
        }
        IntStream.range(0, byRow.size()).forEach(row -> rows.put(name(row), row));
        List<Reading> unmatched = new ArrayList<>();
        for (Reading reading : readings) {
            reading.names().stream()
                    .map(rows::get)
                    .filter(row -> row != null && row >= 0)
                    .findFirst()
                    .map(byRow::get)
                    .orElse(unmatched)
                    .add(reading);
        }
        return unmatched;
    }

    /** Returns the readings that are left over: none, or all unless each replication has as many as there are flows. */
    private List<Reading> matchByOrder(List<Reading> readings) {
        Map<String, List<Reading>> replications = readings.stream()
                .collect(Collectors.groupingBy(Reading::replication, LinkedHashMap::new, Collectors.toList()));
        if (replications.values().stream().anyMatch(flows -> flows.size() != byRow.size())) {
            return readings;
        }
        for (List<Reading> flows : replications.values()) {
            IntStream.range(0, byRow.size()).forEach(row -> of(row).add(flows.get(row)));
        }
        notes.add("no name fits, so flows are matched by their order: "
                + listed(IntStream.range(0, byRow.size())
                        .boxed()
                        .flatMap(row -> of(row).stream().map(reading -> name(row) + " is " + shown(reading)))));
        return List.of();
    }

    private void check(int row) {
        String protocol = network.flows().get(row).flow().traffic() instanceof Traffic.Udp ? "UDP" : "TCP";
        Set<String> seen = new HashSet<>();
        for (Reading reading : of(row)) {
            if (!reading.protocol().isEmpty() && !reading.protocol().equals(protocol)) {
                throw new InputException(reading.place() + ": '" + shown(reading) + "' is " + reading.protocol()
                        + " but flow '" + name(row) + "' is " + protocol + "; check the flows' names and order");
            } else if (!seen.add(reading.replication())) {
                throw new InputException(reading.place() + ": measures flow '" + name(row) + "' a second time; "
                        + (reading.chosenName()
                                ? "tell the rows apart by a column 'replication' or 'scenario'"
                                : "give each connection a flow of its own"));
            }
        }
    }

    private String name(int row) {
        return network.flows().get(row).name();
    }

    private static String shown(Reading reading) {
        return Spelling.shorten(reading.names().get(0));
    }

    static String listed(Stream<String> names) {
        List<String> all = names.distinct().toList();
        return String.join(", ", all.subList(0, Math.min(MOST_LISTED, all.size())))
                + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
    }
}
