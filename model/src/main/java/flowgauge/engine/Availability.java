package flowgauge.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Whether an engine can run here.
 *
 * @param version the version that was found, or empty
 * @param detail where it was found, or why not and how to get it
 */
public record Availability(boolean found, String version, String detail) {
    private static final Availability BUILT_IN = found(ownVersion(), "built in");

    public static Availability found(String version, String where) {
        return new Availability(true, version, where);
    }

    public static Availability missing(String howToGet) {
        return new Availability(false, "", howToGet);
    }

    /** Returns the availability of an engine that is part of Flowgauge, and so has its version. */
    public static Availability builtIn() {
        return BUILT_IN;
    }

    private static String ownVersion() {
        try (InputStream in = Objects.requireNonNull(Availability.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
