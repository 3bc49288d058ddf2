package flowgauge.importer;

import flowgauge.input.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an import assumed, merged or left out. Like events share a line, with their count and a few examples. */
final class Notes {
    private static final int EXAMPLES = 3;

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Adds a line that stands alone. */
    void add(String line) {
        tallies.putIfAbsent(line, new Tally());
    }

    /** Counts one event of a kind such as "self-loops left out". */
    void count(String kind, String example) {
        Tally tally = tallies.computeIfAbsent(kind, key -> new Tally());
        tally.count++;
        if (tally.examples.size() <= EXAMPLES) {
            tally.examples.add(Spelling.shorten(example));
        }
    }

    /** Returns the lines, warnings first. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        tallies.forEach((kind, tally) -> {
            String examples =
                    String.join("; ", tally.examples.stream().limit(EXAMPLES).toList());
            String more = tally.examples.size() > EXAMPLES ? "; ..." : "";
            lines.add(tally.count == 0 ? kind : kind + ": " + tally.count + " (" + examples + more + ")");
        });
        lines.sort(Comparator.comparing(line -> !line.startsWith("warning")));
        return lines;
    }

    private static final class Tally {
        private final Set<String> examples = new LinkedHashSet<>();
        private long count;
    }
}
