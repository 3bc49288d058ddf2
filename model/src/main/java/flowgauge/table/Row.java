package flowgauge.table;

import flowgauge.input.Node;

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
        return Node.at(file, line.number(), column.heading(), text);
    }
}
