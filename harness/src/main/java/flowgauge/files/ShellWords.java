package flowgauge.files;

/** Writes commands that a user can paste into a POSIX shell. */
public final class ShellWords {
    private ShellWords() {}

    /** Returns a word as it is if the shell would leave it alone, and in quotes otherwise. */
    public static String quote(String word) {
        return word.matches("[\\w,:./=%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
