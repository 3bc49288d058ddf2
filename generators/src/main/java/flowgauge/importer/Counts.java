package flowgauge.importer;

import flowgauge.input.Node;
import flowgauge.table.Row;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the counts at the top of a link list, and the rows of nodes that they announce, as Inet writes them. */
final class Counts {
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    private final GraphBuilder graph;

    Counts(GraphBuilder graph) {
        this.graph = graph;
    }

    /** Returns the rows that are left. The two counts may stand together at the top, or each above its own rows. */
    List<Row> below(List<Row> rows) {
        Row first = rows.get(0);
        List<Row> rest = rows.subList(1, rows.size());
        if (rest.isEmpty() || first.cells().size() > 3 || !isCounts(first)) {
            return rows;
        }
        int nodes = Integer.parseInt(first.cells().get(0));
        if (first.cells().size() == 1
                && isCounts(rest.get(0))
                && rest.get(0).cells().size() == 1
                && rest.size() > 1) {
            noteCounts(rest.get(0));
            return counted(
                    first, nodes, Integer.parseInt(rest.get(0).cells().get(0)), rest.subList(1, rest.size()), true);
        } else if (first.cells().size() > 1) {
            List<Row> links =
                    counted(first, nodes, Integer.parseInt(first.cells().get(1)), rest, false);
            return links.isEmpty() ? rows : links;
        }
        noteCounts(first);
        if (nodes + 1 < rest.size() && rest.get(nodes).cells().size() == 1 && isCounts(rest.get(nodes))) {
            noteCounts(rest.get(nodes));
            addNodes(rest.subList(0, nodes));
            return rest.subList(nodes + 1, rest.size());
        }
        return nodes < rest.size() && areNodes(rest, nodes) && !couldBeLinks(rest.subList(0, nodes))
                ? withNodes(rest, nodes)
                : rest;
    }

    /** Returns the links below a row that counts nodes and links, or none if it is a link itself. */
    private List<Row> counted(Row counts, int nodes, int links, List<Row> rest, boolean certain) {
        Set<String> ends = LinkRows.ends(rest);
        boolean listsNodes = nodes < rest.size()
                && areNodes(rest, nodes)
                && ((long) nodes + links == rest.size() || !couldBeLinks(rest.subList(0, nodes)));
        boolean shorter = rest.stream()
                .allMatch(row -> row.cells().size() > counts.cells().size());
        boolean addsUp = listsNodes
                ? (long) nodes + links == rest.size()
                : (links == rest.size() && nodes >= ends.size())
                        || (shorter && 2L * links == rest.size() && nodes == ends.size());
        boolean plausible = listsNodes
                || (nodes >= ends.size() && 2L * links >= ends.size() && !ends.containsAll(counts.cells()))
                || (nodes == rest.size() && links == ends.size());
        if (!certain && !addsUp && !(shorter && plausible)) {
            return List.of();
        }
        noteCounts(counts);
        if (!addsUp) {
            graph.notes()
                    .add("warning: the counts in line " + counts.line()
                            + " do not match the rows below; if that is a link, add a header");
        }
        return listsNodes ? withNodes(rest, nodes) : rest;
    }

    /** Tells whether the first rows start with distinct ids, which are all that the later rows link. */
    private static boolean areNodes(List<Row> rows, int count) {
        Set<String> ids = ids(rows.subList(0, count));
        return count > 1 && ids.size() == count && ids.containsAll(LinkRows.ends(rows.subList(count, rows.size())));
    }

    /** The first links of a ring start with distinct ids too. */
    private static boolean couldBeLinks(List<Row> rows) {
        return rows.get(0).cells().size() > 1 && ids(rows).containsAll(LinkRows.ends(rows));
    }

    private static Set<String> ids(List<Row> rows) {
        return rows.stream().map(row -> row.cells().get(0)).collect(Collectors.toSet());
    }

    private List<Row> withNodes(List<Row> rows, int count) {
        addNodes(rows.subList(0, count));
        return rows.subList(count, rows.size());
    }

    private void addNodes(List<Row> rows) {
        for (Row row : rows) {
            List<Node> values = IntStream.range(1, row.cells().size())
                    .filter(i -> !row.cells().get(i).isEmpty())
                    .mapToObj(i -> row.node("column " + (i + 1), row.cells().get(i)))
                    .toList();
            graph.node(row.node("", row.cells().get(0)), values);
            graph.notes().count("rows taken as nodes, not links", "line " + row.line());
        }
    }

    private void noteCounts(Row row) {
        graph.notes()
                .count("rows taken as counts, not links", "line " + row.line() + ": " + String.join(" ", row.cells()));
    }

    private static boolean isCounts(Row row) {
        return row.cells().stream().allMatch(cell -> COUNT.matcher(cell).matches());
    }
}
