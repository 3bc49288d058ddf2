package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a topology file says, whatever its format, before any gap is filled. */
record SiteGraph(String file, List<Site> sites, List<Edge> edges, Direction direction) {
    /** A site becomes two nodes. */
    static final int MOST_SITES = Limits.NODES / 2;

    static void checkSize(String file, long sites, long edges) {
        if (sites > MOST_SITES) {
            throw new InputException(file + ": has over " + MOST_SITES + " sites; import a part of it");
        } else if (edges > Limits.IMPORTED_EDGES) {
            throw new InputException(file + ": has over " + Limits.IMPORTED_EDGES + " edges; import a part of it");
        }
    }

    /** What an edge stands for. */
    enum Direction {
        /** A whole link. */
        UNDIRECTED,
        /** One direction of a link. */
        DIRECTED,
        /** A whole link, unless the opposite edge is there too. */
        UNSTATED
    }

    /**
     * A node of the file.
     *
     * @param label its name for people, or empty
     */
    record Site(String id, String label, @Nullable Position position) {}

    /** An edge between the sites with two indexes. What is null, the file does not say. */
    record Edge(
            int from,
            int to,
            @Nullable Double rateBps,
            @Nullable Double delaySeconds,
            double loss,
            double weight) {}
}
