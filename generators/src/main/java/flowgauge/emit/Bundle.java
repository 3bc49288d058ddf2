package flowgauge.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowgauge.input.TextHash;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A simulator's scripts, as packed into the jar.
 *
 * @param folder their folder in the repository, such as {@code ns3-scripts}
 */
public record Bundle(String folder, List<String> names) {
    public Bundle {
        names = List.copyOf(names);
    }

    /** Returns the text of one file. */
    public String text(String name) {
        String resource = "/flowgauge/" + folder + "/" + name;
        try (InputStream in = Objects.requireNonNull(Bundle.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes every file into a folder, and makes shell scripts executable. */
    public void copyTo(Path target) throws IOException {
        Files.createDirectories(target);
        for (String name : names) {
            Path file = Files.writeString(target.resolve(name), text(name));
            if (name.endsWith(".sh")) {
                file.toFile().setExecutable(true, false);
            }
        }
    }

    /** Returns a short hash of all the files, for an engine's fingerprint. */
    public String hash() {
        return hashOf(names.stream().map(this::text).toList());
    }

    /** Returns 16 hexadecimal digits that change with any of the texts. */
    public static String hashOf(List<String> texts) {
        return TextHash.of(texts.toArray()).substring(0, 16);
    }
}
