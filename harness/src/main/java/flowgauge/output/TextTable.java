package flowgauge.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table for a terminal or for Markdown. Columns that are empty throughout are left out. */
public final class TextTable {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(String... header) {
        this(List.of(header));
    }

    TextTable(List<String> header) {
        this.header = header;
    }

    public TextTable row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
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
        List<String> formats = Arrays.stream(shown).mapToObj(this::format).toList();
        for (int row = -1; row < rows.size(); row++) {
            List<String> cells = row < 0 ? header : rows.get(row);
            out.println(IntStream.range(0, shown.length)
                    .mapToObj(i -> String.format(formats.get(i), cells.get(shown[i])))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    private String format(int column) {
        int width = Math.max(
                header.get(column).length(),
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1));
        return (isFigures(column) ? "%" : "%-") + width + "s";
    }

    private boolean isFigures(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .allMatch(cell -> cell.matches("([-+<]?\\d\\S*( \\S+){0,3}|starved)?"));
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
