package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.YamlReader;
import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list with a row for each link, with or without a header. Every other row is named in a note. */
final class LinkListReader {
    private static final List<Meaning> MEASURED = List.of(Meaning.RATE, Meaning.DELAY, Meaning.LENGTH, Meaning.LOSS);

    private static final Pattern LEADING_NUMBER = Pattern.compile("^[\\d.,'\\h]++");
    private static final Pattern NAMED = Pattern.compile("(?s)([\\w.-]++)=['\"]?(.*?)['\"]?,?");

    private final GraphBuilder graph;
    private final Vocabulary vocabulary;
    private final boolean spaced;

    private LinkListReader(GraphBuilder graph, boolean spaced) {
        this.graph = graph;
        this.vocabulary = graph.vocabulary();
        this.spaced = spaced;
    }

    static SiteGraph read(String text, GraphBuilder graph) {
        // Counting lines first spares a table that would not fit in a small heap.
        long lines = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                .count();
        SiteGraph.checkSize(graph.file(), 0, lines - 1);
        LinkRows list = LinkRows.of(graph.file(), text);
        LinkListReader reader = new LinkListReader(graph, list.spaced());
        List<Row> rows = list.rows();
        int header = reader.headerIndex(rows);
        if (header >= 0) {
            rows.subList(0, header).forEach(row -> Preamble.leaveOut(row, graph));
            reader.withHeader(
                    reader.uncommented(rows.get(header)),
                    reader.withoutComments(rows.subList(header + 1, rows.size())));
        } else {
            reader.withoutHeader(Preamble.links(reader.withoutComments(rows), list.spaced(), graph));
        }
        return graph.build(Direction.UNSTATED);
    }

    /** Returns the index of the row that names the ends, or -1. */
    private int headerIndex(List<Row> rows) {
        return IntStream.range(0, Math.min(LinkRows.TITLE_ROWS, rows.size()))
                .filter(i -> isHeader(rows.get(i), rows.subList(i + 1, rows.size())))
                .findFirst()
                .orElse(-1);
    }

    private boolean isHeader(Row row, List<Row> below) {
        List<String> cells = uncommented(row).cells();
        if (!LinkRows.namesEnds(cells) || cells.stream().anyMatch(LinkRows::isValue)) {
            return false;
        } else if (cells.size() == 2 && !isComment(row)) {
            // Nodes may be called node1 and node2 as well.
            return below.stream().noneMatch(other -> other.cells().stream().anyMatch(cells::contains));
        }
        // A comment or a title may say "from" and "to" too, but is hardly as wide as the links.
        boolean mayBeProse = spaced && (isComment(row) || !LinkRows.namesEnds(cells.subList(0, 2)));
        return !mayBeProse
                || below.stream()
                        .filter(other -> !isComment(other))
                        .limit(1)
                        .allMatch(other -> other.cells().size() == cells.size());
    }

    private Row uncommented(Row row) {
        return spaced && row.cells().size() > 1 && row.cells().get(0).matches("#+|%+|//")
                ? row.withCells(row.cells().subList(1, row.cells().size()))
                : row;
    }

    /** In a spreadsheet, #1 may be a name. */
    private boolean isComment(Row row) {
        String first = row.cells().get(0);
        return Rows.isComment(first) && (spaced || row.cells().size() == 1 || first.contains(" "));
    }

    private List<Row> withoutComments(List<Row> rows) {
        rows.stream().filter(this::isComment).forEach(row -> graph.notes().count("comments", "line " + row.line()));
        return rows.stream().filter(row -> !isComment(row)).toList();
    }

    private void withHeader(Row header, List<Row> rows) {
        List<String> headings = header.cells();
        int from = LinkRows.find(headings, LinkRows.FROM);
        int to = LinkRows.find(headings, LinkRows.TO);
        List<Column> columns = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            String heading =
                    headings.get(i).isEmpty() || vocabulary.isChosen(numbered(i)) ? numbered(i) : headings.get(i);
            columns.add(new Column(i, heading, heading, ""));
            if (!names.add(Meaning.squash(heading)) && isMeasured(heading)) {
                throw header.error("two columns are called '" + Spelling.shorten(heading) + "'; keep one");
            }
        }
        for (Row row : rows) {
            if (row.cells().size() > columns.size()) {
                throw row.error("has " + row.cells().size() + " cells but the header has " + columns.size()
                        + "; quote a value that contains the separator, or name every column");
            } else if (row.cells().equals(headings)) {
                Preamble.leaveOut(row, graph);
                continue;
            }
            List<Node> values = columns.stream()
                    .filter(column -> column.index() != from && column.index() != to && !row.isBlank(column))
                    .map(column -> value(row, column))
                    .toList();
            add(row, columns.get(from), columns.get(to), values);
        }
    }

    private void withoutHeader(List<Row> rows) {
        Column from = new Column(0, "from", "from", "");
        Column to = new Column(1, "to", "to", "");
        for (Row row : rows) {
            List<Node> values = new ArrayList<>();
            for (int i = 2; i < row.cells().size(); i++) {
                unnamed(row, i, values);
            }
            add(row, from, to, values);
        }
    }

    /** Reads a cell that has no heading. It may name itself, or its unit or its place may tell what it is. */
    private void unnamed(Row row, int index, List<Node> values) {
        String cell = row.cells().get(index);
        Matcher named = NAMED.matcher(cell);
        if (cell.startsWith("{")) {
            NodeLinkReader.attributes(dictionary(row, cell), Set.of())
                    .forEach(value -> values.add(row.node(value.key(), value.text())));
        } else if (named.matches()) {
            if (!named.group(2).isEmpty()) {
                values.add(row.node(named.group(1), named.group(2)));
            }
        } else if (!cell.isEmpty()) {
            String heading = vocabulary.isChosen(numbered(index)) ? numbered(index) : guess(row, index);
            values.add(value(row, new Column(index, heading, heading, "")));
        }
    }

    /** Returns the heading of a cell. */
    private String guess(Row row, int index) {
        String cell = row.cells().get(index);
        String quantity = LEADING_NUMBER.matcher(cell).replaceFirst("1");
        Optional<Meaning> meaning = MEASURED.stream()
                .filter(each -> each.isQuantity(quantity))
                .findFirst()
                .or(() -> quantity.equals("1") || SpeedLabel.parse(cell) == null
                        ? byPlace(index, row.cells().size())
                        : Optional.of(Meaning.RATE))
                .filter(each -> !vocabulary.isChosen(each));
        meaning.ifPresent(
                each -> graph.notes().add("there is no header, so " + numbered(index) + " is taken as the " + each));
        return meaning.map(Meaning::toString).orElse(numbered(index));
    }

    /** A bare number between spaces is as often a weight as a rate or a delay, so it takes a unit option to use it. */
    private Optional<Meaning> byPlace(int index, int width) {
        boolean rate = !spaced || vocabulary.hasOption(Measure.RATE);
        boolean delay = !spaced || vocabulary.hasOption(Measure.DELAY);
        if (index == 2 && rate) {
            return Optional.of(Meaning.RATE);
        } else if (index == Math.min(3, width - 1) && delay) {
            return Optional.of(Meaning.DELAY);
        }
        return index == 4 && vocabulary.hasOption(Measure.LOSS) ? Optional.of(Meaning.LOSS) : Optional.empty();
    }

    private static Node dictionary(Row row, String cell) {
        try {
            return YamlReader.parse("", cell);
        } catch (InputException e) {
            throw row.error(
                    "'" + Spelling.shorten(cell) + "' is no dictionary like {'rate': '1Gbps'}; check its quotes");
        }
    }

    private static String numbered(int index) {
        return "column " + (index + 1);
    }

    private boolean isMeasured(String heading) {
        return vocabulary.meanings(heading).keySet().stream()
                .anyMatch(meaning -> meaning.measure() != null || meaning == Meaning.WEIGHT);
    }

    private Node value(Row row, Column column) {
        return isMeasured(column.heading()) ? row.numeric(column) : row.node(column.heading(), row.text(column));
    }

    private void add(Row row, Column from, Column to, List<Node> values) {
        Node a = row.node("", row.text(from));
        Node b = row.node("", row.text(to));
        Stream.of(a, b).forEach(end -> {
            if (!graph.has(end.text())) {
                graph.node(end, List.of());
            }
        });
        graph.edge(a, b, values);
    }
}
