package flowgauge.cache;

import java.nio.file.Path;

/** Where runs and compiled drivers are kept between commands. */
public final class CacheHome {
    private CacheHome() {}

    /** Returns {@code FLOWGAUGE_CACHE}, or else the folder that the XDG convention gives. It may not exist yet. */
    public static Path folder() {
        String own = variable("FLOWGAUGE_CACHE");
        if (!own.isEmpty()) {
            return Path.of(own).toAbsolutePath();
        }
        Path xdg = Path.of(variable("XDG_CACHE_HOME"));
        String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
        return (xdg.isAbsolute() ? xdg : Path.of(home, ".cache").toAbsolutePath()).resolve("flowgauge");
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
