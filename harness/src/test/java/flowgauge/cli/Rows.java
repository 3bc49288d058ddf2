package flowgauge.cli;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV output as a script would: by column name. */
public final class Rows {
    private Rows() {}

    public static List<Map<String, String>> of(Path file) throws IOException {
        return of(Files.readString(file));
    }

    public static List<Map<String, String>> of(String csv) {
        try {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv)).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
