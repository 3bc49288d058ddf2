package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.table.Row;
import flowgauge.table.Rows;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;

/**
 * Reads the graphs and demands of the REPETITA data set. A section is a name and a count, a header, and that many rows.
 * Edges are directed, nodes count from zero, rates are in kbit/s and delays usually in microseconds.
 */
final class RepetitaReader {
    private static final Pattern GRAPH = opening("NODES");
    private static final Pattern DEMANDS = opening("DEMANDS");

    /** A network that no link takes this many microseconds to cross is no backbone. */
    private static final double SHORT_DELAY = 200;

    private final String file;
    private final Iterator<Row> rows;
    private int line = 1;
    private double longestDelay;

    private RepetitaReader(String file, String text) {
        this.file = file;
        rows = Rows.spaced(file, text)
                .filter(row -> !row.cells().get(0).startsWith("#"))
                .iterator();
    }

    private static Pattern opening(String section) {
        return Pattern.compile("(?im)(?:\\s++|#.*+)*+" + section + "\\h++[-\\d]\\S*+\\h*+$");
    }

    static boolean isGraph(String text) {
        return GRAPH.matcher(text).lookingAt();
    }

    static boolean isDemands(String text) {
        return DEMANDS.matcher(text).lookingAt();
    }

    static SiteGraph graph(String text, GraphBuilder graph) {
        RepetitaReader reader = new RepetitaReader(graph.file(), text);
        graph.vocabulary().state(Measure.RATE, "kbps");
        graph.vocabulary().assume(Measure.DELAY, "us");
        graph.readXyAsDegrees();
        int sites = reader.section(
                "NODES",
                SiteGraph.MOST_SITES,
                List.of("label"),
                (row, i) -> graph.node(cell(row, "label").withText(Integer.toString(i)), List.copyOf(row.values())));
        reader.section("EDGES", Limits.IMPORTED_EDGES, List.of("src", "dest", "weight", "bw", "delay"), (row, i) -> {
            Node from = cell(row, "src").withText(Integer.toString(index(cell(row, "src"), sites)));
            Node to = cell(row, "dest").withText(Integer.toString(index(cell(row, "dest"), sites)));
            reader.longestDelay =
                    Math.max(reader.longestDelay, cell(row, "delay").number());
            List.of("label", "src", "dest").forEach(row::remove);
            graph.edge(from, to, List.copyOf(row.values()));
        });
        reader.end("EDGES");
        if (reader.longestDelay > 0
                && reader.longestDelay < SHORT_DELAY
                && !graph.vocabulary().hasOption(Measure.DELAY)) {
            graph.notes()
                    .add("warning: every delay is below 200us; the Rocketfuel files are in milliseconds,"
                            + " and need --delay-unit ms");
        }
        return graph.build(Direction.DIRECTED);
    }

    /** Returns demands between the sites with the given names, in the order of their indexes. */
    static List<Demand> demands(String file, String text, List<String> sites) {
        RepetitaReader reader = new RepetitaReader(file, text);
        List<Demand> demands = new ArrayList<>();
        reader.section(
                "DEMANDS",
                Limits.FLOWS,
                List.of("src", "dest", "bw"),
                (row, i) -> demands.add(new Demand(
                        sites.get(index(cell(row, "src"), sites.size())),
                        sites.get(index(cell(row, "dest"), sites.size())),
                        Measure.RATE.value(cell(row, "bw"), "kbps"),
                        file + ":" + reader.line)));
        reader.end("DEMANDS");
        return demands;
    }

    private static Node cell(Map<String, Node> row, String column) {
        return Objects.requireNonNull(row.get(column));
    }

    private static int index(Node cell, int sites) {
        int index = cell.integer();
        if (index < 0 || index >= sites) {
            throw cell.error("there is no node " + index + "; the graph's nodes count from 0 to " + (sites - 1));
        }
        return index;
    }

    /** Hands each row, by its lower-case columns, and its index to a reader. Returns their count. */
    private int section(String name, int most, List<String> needed, ObjIntConsumer<Map<String, Node>> reader) {
        List<String> opening = next();
        if (opening.size() != 2 || !opening.get(0).equalsIgnoreCase(name)) {
            throw error("expected '" + name + "' and a count; add it, or correct the count of the section above");
        }
        long count = Node.at(file, line, name, opening.get(1)).longInteger();
        if (count < 0 || count > most) {
            throw error(name + " must be from 0 to " + most + "; import a part of it");
        }
        List<String> header =
                next().stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        for (String key : needed) {
            if (!header.contains(key)) {
                throw error("the header of " + name + " has no '" + key + "'; it needs " + String.join(" ", needed));
            }
        }
        for (int i = 0; i < count; i++) {
            List<String> cells = next();
            if (cells.size() != header.size()) {
                throw error("row " + (i + 1) + " of the " + count + " " + name + " must have " + header.size()
                        + " values; mend it, or correct the count");
            }
            Map<String, Node> row = new LinkedHashMap<>();
            for (int column = 0; column < cells.size(); column++) {
                row.putIfAbsent(header.get(column), Node.at(file, line, header.get(column), cells.get(column)));
            }
            reader.accept(row, i);
        }
        return (int) count;
    }

    private void end(String lastSection) {
        List<String> more = next();
        if (!more.isEmpty()) {
            throw error("'" + Spelling.shorten(more.get(0)) + "' comes after the last of the " + lastSection
                    + "; correct their count");
        }
    }

    /** Returns the words of the next line that has any, or none at the end. */
    private List<String> next() {
        if (!rows.hasNext()) {
            return List.of();
        }
        Row row = rows.next();
        line = row.line();
        return row.cells();
    }

    private InputException error(String message) {
        return InputException.at(file, line, message);
    }
}
