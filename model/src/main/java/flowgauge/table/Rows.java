package flowgauge.table;

import flowgauge.input.Limits;
import flowgauge.input.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every row of a file that is not empty, for readers that cannot count on a header. */
public final class Rows {
    private static final Pattern WORD = Pattern.compile("\"([^\"]++)\"(?![^\\h])|\\{.*\\}|[^\\h\\v]++");
    private static final Pattern COMMENT = Pattern.compile("#|%|//");

    private Rows() {}

    /** Splits at the delimiter that {@link Table} would detect. */
    public static List<Row> separated(String file, String text) {
        return Limits.withinHeap(file, () -> {
            char delimiter = Splitter.delimiter(text);
            List<Line> lines = Splitter.split(file, text, delimiter);
            Numerals numerals = new Numerals(delimiter, lines);
            return lines.stream().map(line -> new Row(file, line, numerals)).toList();
        });
    }

    /**
     * Splits at spaces and tabs, lazily. Text in quotes or braces is one cell. A comment that ends a row is dropped, and
     * one that fills it is kept.
     */
    public static Stream<Row> spaced(String file, String text) {
        Numerals numerals = new Numerals(' ', List.of());
        AtomicInteger number = new AtomicInteger();
        return text.lines()
                .map(line -> new Line(number.incrementAndGet(), words(TextFiles.trim(line))))
                .filter(line -> line.width() > 0)
                .map(line -> new Row(file, line, numerals));
    }

    /** Tells whether a line starts with {@code #}, {@code %} or {@code //}. */
    public static boolean isComment(String line) {
        return COMMENT.matcher(line).lookingAt();
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        while (word.find() && (line.charAt(word.start()) != '#' || isComment(line))) {
            words.add(word.group(1) == null ? word.group() : word.group(1));
        }
        return List.copyOf(words);
    }
}
