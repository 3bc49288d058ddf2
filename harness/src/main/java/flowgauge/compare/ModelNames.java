package flowgauge.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Tells when two names mean one engine, as {@code exec:m.py} and {@code exec:./m.py} do. */
public final class ModelNames {
    private ModelNames() {}

    /** Returns a text that is the same for every spelling of a name's path. It is for matching, not for showing. */
    public static String canonical(String name) {
        int argument = name.indexOf(':') + 1;
        if (argument == 0) {
            return name;
        }
        try {
            Path file = Path.of(name.substring(argument));
            return name.substring(0, argument) + (Files.exists(file) ? file.toRealPath() : file.normalize());
        } catch (IOException | InvalidPathException noPath) {
            return name;
        }
    }
}
