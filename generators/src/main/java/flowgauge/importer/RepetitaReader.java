package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.importer.SiteGraph.Direction;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import flowgauge.option.LinkValues;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the graphs and demands of the REPETITA data set. A section is a name and a count, a header, and that many rows.
 * Edges are directed, nodes count from zero, rates are in kbit/s and delays in microseconds.
 */
final class RepetitaReader {
    private static final Pattern GRAPH = opening("NODES");
    private static final Pattern DEMANDS = opening("DEMANDS");
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private final String file;
    private final Iterator<String> lines;
    private int line;

    private RepetitaReader(String file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    private static Pattern opening(String section) {
        return Pattern.compile("(?im)(?:\\s++|#.*+)*+" + section + "\\h++\\S++\\h*+$");
    }

    static boolean isGraph(String text) {
        return GRAPH.matcher(text).lookingAt();
    }

    static boolean isDemands(String text) {
        return DEMANDS.matcher(text).lookingAt();
    }

    static SiteGraph graph(String file, String text) {
        RepetitaReader reader = new RepetitaReader(file, text);
        List<String> labels = reader.section(
                "NODES",
                SiteGraph.MOST_SITES,
                List.of("label"),
                row -> row.apply("label").text());
        List<Site> sites = IntStream.range(0, labels.size())
                .mapToObj(i -> new Site(Integer.toString(i), labels.get(i), null))
                .toList();
        List<Edge> edges = reader.section(
                "EDGES",
                Limits.IMPORTED_EDGES,
                List.of("src", "dest", "weight", "bw", "delay"),
                row -> edge(row, sites.size()));
        reader.end("EDGES");
        return new SiteGraph(file, sites, edges, Direction.DIRECTED);
    }

    /** Returns demands between the sites with the given names, in the order of their indexes. */
    static List<Demand> demands(String file, String text, List<String> sites) {
        RepetitaReader reader = new RepetitaReader(file, text);
        List<Demand> demands = reader.section(
                "DEMANDS",
                Limits.FLOWS,
                List.of("src", "dest", "bw"),
                row -> new Demand(
                        sites.get(index(row.apply("src"), sites.size())),
                        sites.get(index(row.apply("dest"), sites.size())),
                        quantity(row.apply("bw"), Unit.RATE, "kbps"),
                        file + ":" + reader.line));
        reader.end("DEMANDS");
        return demands;
    }

    private static Edge edge(Function<String, Node> row, int sites) {

        Node rate = row.apply("bw");
        Node delay = row.apply("delay");
        return new Edge(
                index(row.apply("src"), sites),
                index(row.apply("dest"), sites),
                LinkValues.rateBps(rate, quantity(rate, Unit.RATE, "kbps")),
                LinkValues.delaySeconds(delay, quantity(delay, Unit.TIME, "us")),
                0,
                LinkValues.weight(row.apply("weight")));
    }

    private static double quantity(Node cell, Unit unit, String symbol) {
        if (cell.number() < 0) {
            throw cell.error("'" + cell.text() + "' is negative; write a number of " + symbol);
        }
        return cell.blame(() -> unit.parse(cell.text() + symbol));
    }

    private static int index(Node cell, int sites) {
        int index = cell.integer();
        if (index < 0 || index >= sites) {
            throw cell.error("there is no node " + index + "; the graph's nodes count from 0 to " + (sites - 1));
        }
        return index;
    }

    private <T> List<T> section(
            String name, int most, List<String> needed, Function<Function<String, Node>, T> reader) {
        List<String> opening = next();
        if (opening.size() != 2 || !opening.get(0).equalsIgnoreCase(name)) {
            throw error("expected '" + name + "' and a count; add it, or correct the count of the section above");
        }
        long count = Node.at(file, line, name, opening.get(1)).longInteger();
        if (count < 0 || count > most) {
            throw error(name + " must be from 0 to " + most + "; import a part of it");
        }
        List<String> header = next();
        Map<String, Integer> columns = needed.stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> IntStream.range(0, header.size())
                                .filter(i -> header.get(i).equalsIgnoreCase(key))
                                .findFirst()
                                .orElseThrow(() -> error("the header of " + name + " has no '" + key + "'; it needs "
                                        + String.join(" ", needed)))));
        List<T> rows = new ArrayList<>();
        while (rows.size() < count) {
            List<String> cells = next();
            if (cells.size() != header.size()) {
                throw error("row " + (rows.size() + 1) + " of the " + count + " " + name + " must have " + header.size()
                        + " values; mend it, or correct the count");
            }
            rows.add(reader.apply(key -> Node.at(file, line, key, cells.get(columns.getOrDefault(key, 0)))));
        }
        return rows;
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
        while (lines.hasNext()) {
            line++;
            String text = TextFiles.trim(lines.next());
            if (!text.isEmpty() && !text.startsWith("#")) {
                return List.of(SPACES.split(text, 100));
            }
        }
        return List.of();
    }

    private InputException error(String message) {
        return InputException.at(file, Math.max(1, line), message);
    }
}
