package flowgauge.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks the line of a failed program's logs that is worth showing. */
public final class ErrorLine {
    private static final Pattern TELLING =
            Pattern.compile("(?i)error\\b|exception\\b|fatal|assert|abort|msg=|what\\(\\)|<!>|^ns: ");
    private static final int TAIL_BYTES = 64 * 1024;
    private static final int MOST_CHARACTERS = 300;

    private ErrorLine() {}

    /** Returns the first line that names an error, or else the last line of standard error. */
    public static String of(Path errors, Path output) {
        List<String> lines = tail(errors);
        String line = telling(lines)
                .or(() -> lines.stream().reduce((first, second) -> second))
                .or(() -> telling(tail(output)))
                .orElse("");
        return line.length() > MOST_CHARACTERS ? line.substring(0, MOST_CHARACTERS) + "..." : line;
    }

    /** Indented lines are passed over: they quote source code or a stack. */
    private static Optional<String> telling(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.startsWith(" ") && TELLING.matcher(line).find())
                .findFirst();
    }

    private static List<String> tail(Path log) {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            return new String(in.readNBytes(TAIL_BYTES), UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("\\e\\[[0-9;]*m", "")
                            .replaceAll("\\p{Cntrl}", " ")
                            .stripTrailing())
                    .filter(line -> !line.isEmpty())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
