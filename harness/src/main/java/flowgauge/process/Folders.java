package flowgauge.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Clears away the working folders of programs. */
public final class Folders {
    private Folders() {}

    /** Deletes as much of a folder as it can, following no links, and tells whether it is gone. */
    public static boolean delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
            return !Files.exists(folder);
        } catch (IOException e) {
            return !Files.exists(folder);
        }
    }
}
