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

    /** What a node of the file becomes. */
    enum Kind {
        HOST,
        SWITCH,
        /** A switch with a host of its own. */
        SITE
    }

    /**
     * A node of the file.
     *
     * @param label its name for people, or empty
     * @param upBps the rate at which a site's host sends, or zero if the file does not say
     * @param downBps the same for receiving
     */
    record Site(
            String id, String label, Kind kind, @Nullable Position position, double upBps, double downBps) {
        Site withKind(Kind other) {
            return new Site(id, label, other, position, upBps, downBps);
        }

        Site withPosition(@Nullable Position other) {
            return new Site(id, label, kind, other, upBps, downBps);
        }
    }

    /** An edge between the sites with two indexes. What is null, the file does not say. */
    record Edge(
            int from,
            int to,
            @Nullable Double rateBps,
            @Nullable Double delaySeconds,
            @Nullable Double kilometres,
            double loss,
            double weight) {
        Edge withRate(double bps) {
            return new Edge(from, to, bps, delaySeconds, kilometres, loss, weight);
        }

        Edge withWeight(double other) {
            return new Edge(from, to, rateBps, delaySeconds, kilometres, loss, other);
        }
    }

    /** Returns the distance between the ends of an edge along the great circle, if both have coordinates. */
    @Nullable
    Double kilometresApart(Edge edge) {
        Position from = sites.get(edge.from).position;
        Position to = sites.get(edge.to).position;
        return from == null || to == null ? null : from.kilometresTo(to);
    }
}
