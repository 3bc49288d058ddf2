package flowgauge.importer;

import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts a link list into rows, at a delimiter or at spaces, and tells the kinds of cell apart. */
record LinkRows(List<Row> rows, boolean spaced) {
    static final Pattern FROM = Pattern.compile(
            "(from|source|src|origin)(node|site|switch|router)?(id|name)?|startnode|(node|site|endpoint)[1a]|aend");
    static final Pattern TO = Pattern.compile(
            "(to|target|destination|dest|dst)(node|site|switch|router)?(id|name)?|endnode|(node|site|endpoint)[2bz]|[bz]end");

    /** A header is looked for this far down. */
    static final int TITLE_ROWS = 50;

    private static final Pattern VALUE = Pattern.compile("(?s)[+-]?\\.?\\d.*|\\{.*\\}|[\\w.-]++=.*");
    private static final Pattern DELIMITER = Pattern.compile("[,;|\t]");
    private static final Pattern SEPARATOR = Pattern.compile("[;|]|,(?!\\d|$)|,.*,");
    private static final Pattern WORDS = Pattern.compile("\\h++");

    static LinkRows of(String file, String text) {
        if (!isSpaced(text)) {
            return new LinkRows(Rows.separated(file, text), false);
        }
        boolean unitColumn = Rows.spaced(file, text)
                .limit(TITLE_ROWS)
                .map(Row::cells)
                .anyMatch(cells -> namesEnds(cells) && cells.stream().anyMatch(cell -> cell.matches("(?i).*units?")));
        return new LinkRows(
                Rows.spaced(file, text)
                        .map(row -> withUnitsJoined(row, unitColumn))
                        .toList(),
                true);
    }

    /** Tells whether a cell is a number with or without a unit, a {@code name=value}, or a Python dictionary. */
    static boolean isValue(String cell) {
        return VALUE.matcher(cell).matches();
    }

    /** Returns the index of the first cell that names an end of a link, or -1. */
    static int find(List<String> cells, Pattern end) {
        for (int i = 0; i < cells.size(); i++) {
            if (end.matcher(Meaning.squash(Column.of(i, cells.get(i)).name())).matches()) {
                return i;
            }
        }
        return -1;
    }

    static boolean namesEnds(List<String> cells) {
        return find(cells, FROM) >= 0 && find(cells, TO) >= 0;
    }

    /** Returns the nodes in the first two cells of rows. */
    static Set<String> ends(List<Row> links) {
        return links.stream().flatMap(row -> row.cells().stream().limit(2)).collect(Collectors.toSet());
    }

    private static boolean isSpaced(String text) {
        int balance = 0;
        for (String line : text.lines()
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .limit(2 * TITLE_ROWS)
                .toList()) {
            List<String> words = List.of(WORDS.split(line, -1));
            if (Rows.isComment(line)) {
                continue;
            } else if (namesEnds(List.of(DELIMITER.split(line, -1)))) {
                return false;
            } else if (namesEnds(words.subList(0, Math.min(2, words.size())))
                    && !DELIMITER.matcher(line).find()) {
                return true;
            }
            balance += !DELIMITER.matcher(line).find() || isSpacedLink(words) ? 1 : -1;
        }
        return balance > 0;
    }

    /** Commas may be decimal marks, or part of both names, as in Rocketfuel's "Perth,+Australia". */
    private static boolean isSpacedLink(List<String> words) {
        return words.size() > 2
                && (isValue(words.get(2)) || words.get(2).startsWith("{"))
                && words.stream()
                        .skip(2)
                        .takeWhile(word -> !word.startsWith("{") && !word.startsWith("#"))
                        .allMatch(word -> isUnit(word)
                                || (isValue(word) && !SEPARATOR.matcher(word).find()))
                && Stream.of(words.get(0), words.get(1))
                        .map(name -> name.replace(",+", "+").replaceAll("\\(\\d+,\\d+\\)", ""))
                        .noneMatch(name -> DELIMITER.matcher(name).find());
    }

    /** Makes one cell of "delay (ms)", and of "10 Mbps" unless units have a column of their own. */
    private static Row withUnitsJoined(Row row, boolean unitColumn) {
        List<String> cells = new ArrayList<>();
        for (String word : row.cells()) {
            int last = cells.size() - 1;
            if (last >= 2 && (word.matches("[(\\[].*") || (!unitColumn && isValue(cells.get(last)) && isUnit(word)))) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells.size() == row.cells().size() ? row : row.withCells(cells);
    }

    private static boolean isUnit(String word) {
        return !isValue(word) && Stream.of(Measure.values()).anyMatch(measure -> measure.symbol(word) != null);
    }
}
