package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.table.Row;
import flowgauge.units.Unit;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where the links start in a list without a header: below a title, a row of counts, or rows of nodes. */
final class Preamble {
    private static final Pattern FRACTION = Pattern.compile("-?\\d*+\\.0*+[1-9]\\d*+");
    private static final Pattern COUNTED = Pattern.compile("(?i)nodes|vertices|edges|links");

    /** The most nodes for each link. A tree has about one. */
    private static final double SPARSE = 1.25;

    /** The first two words of a line of YAML, of code or of a drawing are no link. */
    private static final Pattern NO_NAME = Pattern.compile("(?s).*[:{}]|[^\\p{L}\\p{N}]*");

    private final GraphBuilder graph;
    private final boolean spaced;

    private Preamble(GraphBuilder graph, boolean spaced) {
        this.graph = graph;
        this.spaced = spaced;
    }

    /** Returns the rows that are links. Rows of nodes go to the graph, and any other is named in a note. */
    static List<Row> links(List<Row> rows, boolean spaced, GraphBuilder graph) {
        if (rows.isEmpty()) {
            throw new InputException(graph.file() + ": is empty; " + Formats.READ);
        }
        Preamble preamble = new Preamble(graph, spaced);
        Counts counts = new Counts(graph);
        List<Row> body = counts.below(rows);
        if (isMatrix(body)) {
            throw new InputException(graph.file() + ": is an adjacency matrix; " + Formats.READ);
        }
        List<Row> links = preamble.belowTitle(body);
        links = links.size() < body.size() ? counts.below(links) : links;
        for (Row row : links) {
            if (!preamble.isLink(row)
                    || isPlace(row.cells())
                    || Unit.RATE.reads(row.cells().get(1))) {
                throw notALink(row);
            }
        }
        // Any two words look like a link, but those of a network meet at their nodes.
        if ((spaced && LinkRows.ends(links).size() > SPARSE * links.size() + 2) || isDistribution(links)) {
            throw new InputException(graph.file() + ": has rows of words that make no network; if they are links,"
                    + " add the header 'from to'; " + Formats.READ);
        }
        if (links.size() > 1 && !sharesANode(links, 0)) {
            graph.notes()
                    .add("warning: the link in line " + links.get(0).line()
                            + " meets no other; if it is a title, start it with '# '");
        }
        return links;
    }

    /** Tells whether a row is a node with its coordinates. */
    private static boolean isPlace(List<String> cells) {
        return cells.size() > 2
                && !isFraction(cells.get(0))
                && isFraction(cells.get(1))
                && cells.get(2).matches("-?[\\d.]+");
    }

    private static boolean isFraction(String cell) {
        return FRACTION.matcher(cell).matches();
    }

    /** Flow sizes as ns-2 reads them: a size, a 1, and a probability that rises to 1. */
    private static boolean isDistribution(List<Row> rows) {
        return rows.stream()
                        .allMatch(row -> row.cells().size() == 3
                                && row.cells().get(1).equals("1")
                                && row.cells().get(2).matches("[01](\\.\\d+)?"))
                && rows.stream().anyMatch(row -> isFraction(row.cells().get(2)))
                && rows.get(rows.size() - 1).cells().get(2).startsWith("1");
    }

    static void leaveOut(Row row, GraphBuilder graph) {
        graph.notes()
                .count("rows that are no link, left out", "line " + row.line() + ": " + String.join(" ", row.cells()));
    }

    private static InputException notALink(Row row) {
        return row.error("'" + Spelling.shorten(String.join(" ", row.cells()))
                + "' is neither a link like 'a b 10Mbps 5ms' nor a header with the columns 'from' and 'to'; "
                + Formats.READ);
    }

    private boolean isLink(Row row) {
        List<String> cells = row.cells();
        return cells.size() >= 2
                && !COUNTED.matcher(cells.get(0)).matches()
                && (!spaced
                        || (cells.stream()
                                        .limit(2)
                                        .noneMatch(name -> NO_NAME.matcher(name).matches())
                                && (cells.size() == 2 || hasValue(row))));
    }

    private static boolean hasValue(Row row) {
        return row.cells().stream()
                .skip(2)
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> LinkRows.isValue(cell) || SpeedLabel.parse(cell) != null);
    }

    /**
     * The links start at the first row with a value, or above it at one without that shares a node with the rows below.
     * A row of words in a table that is as wide is a header that was not understood.
     */
    private List<Row> belowTitle(List<Row> rows) {
        int most = Math.min(LinkRows.TITLE_ROWS, rows.size());
        int first = IntStream.range(0, most)
                .filter(i -> isLink(rows.get(i)) && hasValue(rows.get(i)))
                .findFirst()
                .orElse(-1);
        if (first < 0) {
            first = IntStream.range(0, most)
                    .filter(i -> rows.get(i).cells().size() == 2 && isLink(rows.get(i)))
                    .findFirst()
                    .orElseThrow(() -> notALink(rows.get(0)));
            if (!sharesANode(rows, first) && (!spaced || first > 0)) {
                throw notALink(rows.get(first));
            }
        }
        int start = first;
        while (start > 0 && rows.get(start - 1).cells().size() == 2 && isLink(rows.get(start - 1))) {
            start--;
        }
        while (start < first && !sharesANode(rows, start)) {
            start++;
        }
        for (Row row : rows.subList(0, start)) {
            if (row.cells().size() > 2
                    && row.cells().size() == rows.get(first).cells().size()
                    && isHeader(row)) {
                throw notALink(row);
            }
            leaveOut(row, graph);
        }
        return rows.subList(start, rows.size());
    }

    private boolean isHeader(Row row) {
        return !spaced
                || row.cells().stream()
                        .anyMatch(cell -> !graph.vocabulary().meanings(cell).isEmpty());
    }

    private static boolean sharesANode(List<Row> rows, int index) {
        Set<String> below = LinkRows.ends(rows.subList(index + 1, rows.size()));
        return rows.get(index).cells().stream().limit(2).anyMatch(below::contains);
    }

    /** Tells whether the rows are a square of numbers with zeros on its diagonal, or one with names on two sides. */
    private static boolean isMatrix(List<Row> rows) {
        int size = rows.size();
        List<String> top = rows.get(0).cells();
        return size > 2
                && top.size() == size
                && (IntStream.range(0, size)
                                .allMatch(i -> rows.get(i).cells().size() == size
                                        && rows.get(i).cells().get(i).matches("0(\\.0*)?(e\\+0+)?"))
                        || IntStream.range(1, size)
                                .allMatch(i -> rows.get(i).cells().get(0).equals(top.get(i))));
    }
}
