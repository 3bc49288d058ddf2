package flowgauge.table;

import flowgauge.input.InputException;
import flowgauge.input.Node;
import java.util.List;

/** A row of a table. Its errors name the file, the line and the column. */
public final class Row {
    private final String file;
    private final Line line;
    private final Numerals numerals;

    Row(String file, Line line, Numerals numerals) {
        this.file = file;
        this.line = line;
        this.numerals = numerals;
    }

    public int line() {
        return line.number();
    }

    /** Returns the cells, trimmed and without the empty ones at the end. There is at least one. */
    public List<String> cells() {
        return line.cells();
    }

    /** Returns this row cut into other cells. */
    public Row withCells(List<String> cells) {
        return new Row(file, new Line(line.number(), cells), numerals);
    }

    /** Returns a value that stands in this row. */
    public Node node(String key, String text) {
        return Node.at(file, line.number(), key, text);
    }

    public InputException error(String message) {
        return InputException.at(file, line.number(), message);
    }

    public boolean isBlank(Column column) {
        return line.cell(column.index()).isEmpty();
    }

    /** Returns the text of a cell that must not be empty. */
    public String text(Column column) {
        if (isBlank(column)) {
            throw node(column, "").error("is empty; fill it in");
        }
        return line.cell(column.index());
    }

    /** Returns a cell with its leading number rewritten to have a decimal point and no grouping. */
    public Node numeric(Column column) {
        String text = text(column);
        String plain = node(column, text).blame(() -> numerals.plain(text));
        return node(column, plain);
    }

    private Node node(Column column, String text) {
        return node(column.heading(), text);
    }
}
