package flowgauge.table;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A header and its rows. The encoding, the delimiter and the decimal mark are detected; a title above the header,
 * empty rows and stray spaces are passed over.
 */
public final class Table {
    /** A header is looked for this far down. */
    private static final int TITLE_ROWS = 50;

    private final String file;
    private final List<Line> lines;
    private final Line header;
    private final List<Column> columns;
    private final Numerals numerals;
    private final List<Row> rows = new ArrayList<>();

    private Table(String file, String text, Collection<String> expected) {
        this.file = file;
        char delimiter = Splitter.delimiter(text);
        lines = Splitter.split(file, text, delimiter);
        int headerIndex = headerIndex(expected);
        header = lines.get(headerIndex);
        columns = IntStream.range(0, header.width())
                .mapToObj(i -> Column.of(i, header.cell(i)))
                .toList();
        List<Line> body = lines.subList(headerIndex + 1, lines.size());
        numerals = new Numerals(delimiter, body);
        for (Line line : body) {
            if (line.width() > header.width()) {
                throw InputException.at(
                        file,
                        line.number(),
                        "has " + line.width() + " cells but the header has " + header.width()
                                + "; quote a value that contains the separator, or name every column");
            }
            rows.add(new Row(file, line, numerals));
        }
    }

    /**
     * Reads a table, which errors name as {@code file}.
     *
     * @param expected names of columns that mark the header, in lower case; without one, the header is the first row
     *     that is as wide as most
     */
    public static Table parse(String file, String text, Collection<String> expected) {
        return Limits.withinHeap(file, () -> new Table(file, text, expected));
    }

    private int headerIndex(Collection<String> expected) {
        Map<Integer, Integer> widths = new HashMap<>();
        lines.stream().filter(line -> line.width() > 1).forEach(line -> widths.merge(line.width(), 1, Integer::sum));
        int usual = widths.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElseThrow(() -> InputException.at(
                        file,
                        1,
                        "holds no table; write a header and rows, with commas, semicolons or tabs between the cells"))
                .getKey();
        for (int i = 0; i < Math.min(TITLE_ROWS, lines.size()); i++) {
            if (lines.get(i).cells().stream()
                            .filter(cell -> expected.contains(Column.of(0, cell).name()))
                            .count()
                    > 1) {
                return i;
            }
        }
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).width() >= usual)
                .findFirst()
                .orElseThrow();
    }

    public List<Column> columns() {
        return columns;
    }

    /**
     * Returns the rows of a file that turns out to have no header, but lines like {@code a,b,10Mbps}. Such a line is no
     * title even if it is shorter than the others.
     */
    public List<Row> rowsWithoutHeader() {
        return lines.stream()
                .dropWhile(line -> !line.cell(2).matches("(?s)[\\d.].*"))
                .map(line -> new Row(file, line, numerals))
                .toList();
    }

    /** Returns the rows above the header. */
    public List<Row> title() {
        return lines.stream()
                .takeWhile(line -> line.number() < header.number())
                .map(line -> new Row(file, line, numerals))
                .toList();
    }

    public int headerLine() {
        return header.number();
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Returns the column with the first of these lower-case names that the header has. */
    public @Nullable Column find(List<String> names) {
        for (String name : names) {
            List<Column> matches = columns.stream()
                    .filter(column -> column.name().equals(name))
                    .toList();
            if (matches.size() > 1) {
                throw error("two columns are called '" + name + "'; keep one");
            } else if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        return null;
    }

    /** Like {@link #find}, for a column that must be there. */
    public Column get(List<String> names) {
        Column column = find(names);
        if (column == null) {
            List<String> headings = columns.stream()
                    .limit(12)
                    .map(Column::heading)
                    .map(Spelling::shorten)
                    .toList();
            throw error("the header " + headings + " has no column '" + names.get(0) + "'; add one or rename it");
        }
        return column;
    }

    /** Makes an error about the header. */
    public InputException error(String message) {
        return InputException.at(file, header.number(), message);
    }
}
