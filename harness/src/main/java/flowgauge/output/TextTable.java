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

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        this(List.of(header));
    }

    TextTable(List<String> header) {
        this.header = header;
    }

    public TextTable row(Object... cells) {
        String[] texts = new String[cells.length];
        Arrays.setAll(texts, i -> String.valueOf(cells[i]));
        rows.add(Arrays.asList(texts));
        return this;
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
        int[] shown = shownColumns();
        int[] widths = Arrays.stream(shown).map(this::width).toArray();
        List<Boolean> figures = Arrays.stream(shown).mapToObj(this::isFigures).toList();
        StringBuilder line = new StringBuilder();
        for (int row = -1; row < rows.size(); row++) {
            List<String> cells = row < 0 ? header : rows.get(row);
            line.setLength(0);
            for (int i = 0; i < shown.length; i++) {
                String cell = cells.get(shown[i]);
                String padding = " ".repeat(widths[i] - cell.length());
                line.append(figures.get(i) ? padding : cell)
                        .append(figures.get(i) ? cell : padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private int width(int column) {
        int width = header.get(column).length();
        for (List<String> row : rows) {
            width = Math.max(width, row.get(column).length());
        }
        return width;
    }

    private boolean isFigures(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .allMatch(cell -> isBareFigure(cell) || FIGURE.matcher(cell).matches());
    }

    /** Spares nearly every cell of a large table the regular expression. */
    private static boolean isBareFigure(String cell) {
        return cell.isEmpty() || (Character.isDigit(cell.charAt(0)) && cell.indexOf(' ') < 0);
    }

    private int[] shownColumns() {
        return IntStream.range(0, header.size())
                .filter(column -> rows.isEmpty()
                        || rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
    }

    /** Returns the table under a heading, or nothing if it has no rows. */
    String markdown(String title) {
        int[] shown = shownColumns();
        StringBuilder text = new StringBuilder("\n### " + escaped(title) + "\n\n").append(line(header, shown));
        Arrays.stream(shown).forEach(column -> text.append(isFigures(column) ? "|--:" : "|---"));
        text.append("|\n");
        rows.forEach(row -> text.append(line(row, shown)));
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
