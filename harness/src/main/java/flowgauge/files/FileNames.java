package flowgauge.files;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns users' names into file names that are portable, distinct, and cannot leave their folder. */
public final class FileNames {
    private static final int LONGEST = 80;

    private final Set<String> taken = new HashSet<>();

    /** Returns a name made of ASCII letters, digits, dots, dashes and underscores. Different texts may share one. */
    public static String safe(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9._-]+", "_")
                .replaceAll("\\.{2,}", "_")
                .replaceAll("^[._-]+|[._]+$", "");
        return safe.isEmpty() ? "unnamed" : safe.substring(0, Math.min(LONGEST, safe.length()));
    }

    /** Tells whether a name could have come from this class. */
    public static boolean isSafe(String name) {
        return name.matches("[A-Za-z0-9][A-Za-z0-9._-]*");
    }

    /** Returns a safe name that this object has not given before, even where letter case is ignored. */
    public String unique(String text) {
        String name = safe(text);
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = (name.equals(safe(text)) ? name : name + "_") + "-" + taken.size();
        }
        return name;
    }
}
