package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.Node;
import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a CSV table with a row for each link. */
final class LinkListReader {
    private static final List<String> FROM = List.of("from", "source", "src", "node1", "node 1", "node a", "site a");
    private static final List<String> TO =
            List.of("to", "target", "destination", "dest", "dst", "node2", "node 2", "node b", "site b");

    private static final List<String> UNNAMED = List.of("from", "to", "rate", "delay");

    private LinkListReader() {}

    static SiteGraph read(String file, String text, Attributes.Units units, Notes notes) {
        // Counting lines first spares a table that would not fit in a small heap.
        SiteGraph.checkSize(
                file,
                0,
                text.lines()
                                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                                .count()
                        - 1);
        Table table = Table.parse(
                file,
                text,
                Stream.of(FROM, TO, Attributes.OF_EDGE).flatMap(List::stream).toList());

        if (table.find(FROM) == null && isLink(table.columns())) {
            notes.add("there is no header, so the columns are taken as " + String.join(", ", UNNAMED));
            List<Column> named = IntStream.range(0, UNNAMED.size())
                    .mapToObj(i -> Column.of(i, UNNAMED.get(i)))
                    .toList();
            return graph(
                    file,
                    table.rowsWithoutHeader(),
                    named.get(0),
                    named.get(1),
                    Map.of("rate", named.get(2), "delay", named.get(3)),
                    units,
                    notes);
        }
        Column from = table.get(FROM);
        Column to = table.get(TO);
        Map<String, Column> columns = new HashMap<>();
        for (Column column : table.columns()) {
            if (Attributes.OF_EDGE.contains(column.name())) {
                columns.put(column.name(), table.get(List.of(column.name())));
            } else if (!column.equals(from)
                    && !column.equals(to)
                    && !column.heading().isEmpty()) {
                notes.count("columns ignored", column.heading());
            }
        }
        return graph(file, table.rows(), from, to, columns, units, notes);
    }

    /** Tells whether what was taken for the header reads like {@code a,b,10Mbps}. */
    private static boolean isLink(List<Column> header) {
        return header.size() >= 3
                && header.size() <= UNNAMED.size()
                && header.get(2).heading().matches("[\\d.].*");
    }

    private static SiteGraph graph(
            String file,
            List<Row> rows,
            Column from,
            Column to,
            Map<String, Column> columns,
            Attributes.Units units,
            Notes notes) {

        Map<String, Integer> indexes = new LinkedHashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (Row row : rows) {
            int a = indexes.computeIfAbsent(row.text(from), name -> indexes.size());
            int b = indexes.computeIfAbsent(row.text(to), name -> indexes.size());
            SiteGraph.checkSize(file, indexes.size(), 0);
            edges.add(new Attributes(columns, column -> value(row, column), notes).edge(a, b, units));
        }
        List<Site> sites = indexes.keySet().stream()
                .map(name -> new Site(name, name, null))
                .toList();
        return new SiteGraph(file, sites, edges, Direction.UNSTATED);
    }

    private static @Nullable Node value(Row row, Column column) {
        return row.isBlank(column) ? null : row.numeric(column);
    }
}
