package flowgauge.report.page;

import flowgauge.report.figure.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the templates are given. The records are public only so that FreeMarker may read them. */
public final class View {
    private View() {}

    /**
     * The whole page.
     *
     * @param tally how many comparisons have each verdict
     * @param tables the overview's tables by name; one that would be empty is absent
     */
    public record Page(
            String title,
            String started,
            Cell verdict,
            String headline,
            List<Cell> tally,
            String baseline,
            List<Cell> baselineTally,
            List<String> warnings,
            Map<String, Table> tables,
            Plots plots,
            String command,
            List<Section> sections) {}

    /** The overview's plots, and how many of the cases with results have their own. */
    public record Plots(
            List<Plot> accuracy,
            List<Plot> transfers,
            List<Plot> groups,
            int leftOut,
            List<Plot> history,
            int plottedCases,
            int measuredCases) {}

    /** A case's part of the page, either as HTML or, in a large report, as that HTML gzipped and in Base64. */
    public record Section(String id, String html, String packed) {}

    /**
     * One case.
     *
     * @param files the path from the report to its folder
     * @param unplotted whether it has results but no plots
     */
    public record Case(
            String name,
            String context,
            String command,
            String files,
            List<String> warnings,
            List<String> defects,
            List<String> notes,
            Map<String, Table> tables,
            List<Plot> plots,
            boolean unplotted,
            List<Flows> flows) {}

    /** One comparison's flows, and the ports that explain the worst of them. */
    public record Flows(String title, int total, Table table, int badFlows, Table suspects) {}

    /** A table, whose columns may be gathered under headings. */
    public record Table(List<Heading> headings, List<Column> columns, List<List<Cell>> rows) {
        @SafeVarargs
        static List<Cell> row(List<Cell>... parts) {
            List<Cell> row = new ArrayList<>();
            for (List<Cell> part : parts) {
                row.addAll(part);
            }
            return row;
        }

        /**
         * Returns a table without the columns in which no row has anything to say.
         *
         * @param titles those of the columns, between bars, with a {@code #} before each that holds numbers
         */
        static Table of(String titles, Stream<List<Cell>> cells) {
            List<List<Cell>> rows = cells.toList();
            List<Column> columns = Arrays.stream(titles.split("\\|"))
                    .map(title -> title.startsWith("#") ? Column.number(title.substring(1)) : Column.text(title))
                    .toList();
            List<Integer> kept = IntStream.range(0, columns.size())
                    .filter(column -> rows.stream()
                            .anyMatch(row -> !row.get(column).text().isEmpty()))
                    .boxed()
                    .toList();
            return new Table(
                    List.of(),
                    kept.stream().map(columns::get).toList(),
                    rows.stream()
                            .map(row -> kept.stream().map(row::get).toList())
                            .toList());
        }
    }

    /** A heading over some columns. */
    public record Heading(String text, int span) {}

    /** A column's title, and whether it holds numbers. */
    public record Column(String text, boolean numeric) {
        static Column text(String title) {
            return new Column(title, false);
        }

        static Column number(String title) {
            return new Column(title, true);
        }
    }

    /**
     * One cell. Each part may be empty.
     *
     * @param aside smaller text after it
     * @param key what it sorts by, if not by the number that its text starts with
     * @param style its CSS class
     * @param link where it leads
     */
    public record Cell(String text, String aside, String key, String style, String link) {
        static Cell of(Object text) {
            return new Cell(text.toString(), "", "", "", "");
        }

        /** Tells whether it is text alone, as most are; a template writes those in half the time. */
        public boolean isPlain() {
            return aside.isEmpty() && key.isEmpty() && style.isEmpty() && link.isEmpty();
        }

        Cell withAside(String other) {
            return new Cell(text, other, key, style, link);
        }

        Cell withKey(double number) {
            return new Cell(text, aside, Double.isNaN(number) ? "" : Float.toString((float) number), style, link);
        }

        Cell withStyle(String other) {
            return new Cell(text, aside, key, other, link);
        }

        Cell withLink(String other) {
            return new Cell(text, aside, key, style, other);
        }
    }
}
