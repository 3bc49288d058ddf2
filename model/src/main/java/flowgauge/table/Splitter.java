package flowgauge.table;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts text into cells, and finds out what separates them. */
final class Splitter {
    /** On a tie the earlier wins: a file with semicolons may well hold as many decimal commas. */
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private static final int SAMPLE_LINES = 100;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private Splitter() {}

    /** Returns the delimiter that occurs equally often, outside quotes, on the most lines. */
    static char delimiter(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        if (hint.lookingAt() && DELIMITERS.contains(hint.group(1).charAt(0))) {
            return hint.group(1).charAt(0);
        }
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll(""))
                .toList();
        char best = ',';
        int bestLines = 0;
        for (char candidate : DELIMITERS) {
            Map<Long, Integer> linesByCount = new HashMap<>();
            for (String line : sample) {
                // A tab beside a comma or at the end of a line is a stray space.
                String bare = candidate == '\t'
                        ? line.replaceAll("\t?([,;])\t?", "$1").stripTrailing()
                        : line;
                long count = bare.chars().filter(c -> c == candidate).count();
                int lines = count == 0 ? 0 : linesByCount.merge(count, 1, Integer::sum);
                if (lines > bestLines) {
                    best = candidate;
                    bestLines = lines;
                }
            }
        }
        return best;
    }

    static List<Line> split(String file, String text, char delimiter) {
        if (text.lines().skip(Limits.TABLE_ROWS).findAny().isPresent()) {
            throw new InputException(file + ": has over " + Limits.TABLE_ROWS + " lines; split it");
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
        int hintLines = EXCEL_HINT.matcher(text).lookingAt() ? 1 : 0;
        List<Line> lines = new ArrayList<>();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = cells(record);
                if (!cells.isEmpty() && number > hintLines) {
                    lines.add(new Line(number, cells));
                }
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw InputException.at(
                    file, number, "a quote is never closed; close it, and write a quote inside a value as \"\"");
        }
        return lines;
    }

    private static List<String> cells(CSVRecord record) {
        List<String> cells = record.stream().map(TextFiles::trim).toList();
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return List.copyOf(cells.subList(0, width));
    }
}
