package flowgauge.table;

import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.units.Unit;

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
            throw error(column, "is empty; fill it in");
        }
        return line.cell(column.index());
    }

    /** Returns a cell with its leading number rewritten to have a decimal point and no grouping. */
    public Node numeric(Column column) {
        String text = text(column);
        String plain = node(column, text).blame(() -> numerals.plain(text));
        return node(column, plain);
    }

    /**
     * Reads a quantity. A bare number takes the heading's unit, and failing that {@code fallbackUnit}.
     *
     * @param fallbackUnit a symbol such as {@code Mbps}, or empty to refuse bare numbers
     */
    public double quantity(Column column, Unit unit, String fallbackUnit) {
        Node cell = numeric(column);
        char last = cell.text().charAt(cell.text().length() - 1);
        boolean bare = Character.isDigit(last) || last == '.';
        // The heading of a square table is a node's name, which may only look as if it ended in a unit.
        String symbol = unit.knows(column.unit()) || fallbackUnit.isEmpty() ? column.unit() : fallbackUnit;
        if (bare && symbol.isEmpty() && cell.number() != 0) {
            throw cell.error("'" + text(column) + "' has no unit; write one in the cell or in the header, like ("
                    + (unit == Unit.RATE ? "Mbps" : unit == Unit.TIME ? "ms" : "kB") + ")");
        }
        return cell.blame(() -> unit.parse(bare ? cell.text() + " " + symbol : cell.text()));
    }

    /** Makes an error about one cell. */
    public InputException error(Column column, String message) {
        return node(column, "").error(message);
    }

    /** Makes an error about the row. */
    public InputException error(String message) {
        return InputException.at(file, line.number(), message);
    }

    private Node node(Column column, String text) {
        return Node.at(file, line.number(), column.heading(), text);
    }
}
