package flowgauge.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table for a terminal or for Markdown. Columns that are empty throughout are left out. */
public final class TextTable {
    private static final Pattern FIGURE = Pattern.compile("[-+<]?\\d\\S*( \\S+){0,3}|starved");

    /** Ends each cell of a packed row. */
    private static final char END = '\0';

    private static final int BUFFER_CHARS = 1 << 14;

    private final List<String> header;

    /** One text for each row, which takes a fraction of the memory of one for each cell. */
    private final List<String> rows = new ArrayList<>();

    private final StringBuilder packed = new StringBuilder();

    // By column: its widest cell, and whether any is not a figure.
    private final int[] widths;
    private final boolean[] words;

    public TextTable(String... header) {
        this(List.of(header));
    }

    TextTable(List<String> header) {
        this.header = header;
        widths = new int[header.size()];
        words = new boolean[header.size()];
    }

    public TextTable row(Object... cells) {
        packed.setLength(0);
        for (int i = 0; i < widths.length; i++) {
            String cell = String.valueOf(cells[i]);
            if (!cell.isEmpty()) {
                widths[i] = Math.max(widths[i], cell.length());
                words[i] = words[i] || !isFigure(cell);
                packed.append(cell.replace(END, ' '));
            }
            packed.append(END);
        }
        rows.add(packed.toString());
        return this;
    }

    /** The first test spares nearly every cell of a large table the regular expression. */
    private static boolean isFigure(String cell) {
        return (Character.isDigit(cell.charAt(0)) && cell.indexOf(' ') < 0)
                || FIGURE.matcher(cell).matches();
    }

    /** Prints the table under a blank line and a title, unless it has no rows. */
    public void print(PrintWriter out, String title) {
        if (!rows.isEmpty()) {
            out.println();
            out.println(title);
            print(out);
        }
    }

    /** Prints aligned columns, with figures to the right. */
    public void print(PrintWriter out) {
        int[] shown = new int[widths.length];
        Arrays.setAll(shown, i -> isShown(i) ? Math.max(widths[i], header.get(i).length()) + 2 : 0);
        char[] line = new char[Arrays.stream(shown).sum()];
        StringBuilder text = new StringBuilder();
        for (int row = -1; row < rows.size(); row++) {
            int length = align(row < 0 ? String.join("" + END, header) + END : rows.get(row), shown, line);
            text.append(String.valueOf(line, 0, length)).append(System.lineSeparator());
            if (text.length() > BUFFER_CHARS || row == rows.size() - 1) {
                out.append(text);
                text.setLength(0);
            }
        }
    }

    /** Lays a row out in columns of the given widths, and returns its length without trailing spaces. */
    private int align(String row, int[] shown, char[] line) {
        Arrays.fill(line, ' ');
        int length = 0;
        for (int i = 0, from = 0, left = 0; i < shown.length; left += shown[i++]) {
            int end = row.indexOf(END, from);
            if (shown[i] > 0 && end > from) {
                int at = words[i] ? left : left + shown[i] - 2 - (end - from);
                row.getChars(from, end, line, at);
                length = at + end - from;
            }
            from = end + 1;
        }
        return length;
    }

    private boolean isShown(int column) {
        return rows.isEmpty() || widths[column] > 0;
    }

    /** Returns the table under a heading, or nothing if it has no rows. */
    String markdown(String title) {
        int[] shown = IntStream.range(0, widths.length).filter(this::isShown).toArray();
        StringBuilder text = new StringBuilder("\n### " + escaped(title) + "\n\n").append(line(header, shown));
        Arrays.stream(shown).forEach(column -> text.append(words[column] ? "|---" : "|--:"));
        text.append("|\n");
        rows.forEach(row -> text.append(line(List.of(row.split("" + END, -1)), shown)));
        return rows.isEmpty() ? "" : text.toString();
    }

    private static String line(List<String> cells, int[] shown) {
        return Arrays.stream(shown)
                .mapToObj(column -> escaped(cells.get(column)))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** Keeps users' text from becoming Markdown or HTML. */
    static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]|~$]", "\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replaceAll("\\R", " ");
    }
}
