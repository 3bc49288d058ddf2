package flowgauge.input;

import java.util.Collection;
import java.util.Locale;
import org.jetbrains.annotations.ApiStatus;

/** Suggests what a misspelt word was meant to be. */
@ApiStatus.Internal
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_COMPARED = 80;
    private static final int LONGEST_QUOTED = 60;

    private Spelling() {}

    /** Returns a mend such as "did you mean 'rate'?", or the choices when none is near. */
    public static String mend(String word, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, word.length() / 2) + 1;
        for (String candidate : known) {
            if (word.length() <= LONGEST_COMPARED && Math.abs(candidate.length() - word.length()) < least) {
                int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least && distance < Math.max(word.length(), candidate.length())) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        if (nearest != null) {
            return "did you mean '" + nearest + "'?";
        }
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        return known.isEmpty()
                ? "none is defined"
                : "use one of " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Cuts a user's text to one short line that a message can quote. */
    public static String shorten(String text) {
        String head = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return head.replaceAll("[\\p{Cc}\\p{Cs}\ufffe\uffff\\v]", " ");
    }

    /** Edit distance in which swapping two neighbours counts as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
