package flowgauge.flow.paths;

/** Finds some of the servers along a way, in time linear in their number and not in the way's length. */
public final class Selection {
    private static final int[] NONE = {};

    private final Paths paths;
    private final int[] parent;
    private final int[] server;

    /** By server. */
    private final boolean[] chosen;

    /** By leg: the longest leg that it contains and that adds a chosen server, and how many it has in all. */
    private final int[] nearest;

    private final int[] count;

    public Selection(Servers servers, Paths paths) {
        this.paths = paths;
        parent = paths.legs.parent;
        server = paths.legs.server;
        chosen = new boolean[servers.count];
        nearest = new int[paths.legs.count];
        count = new int[paths.legs.count];
    }

    public boolean has(int at) {
        return chosen[at];
    }

    /** Chooses a server or not, and tells whether that is a change, after which its component needs an {@link #update}. */
    public boolean set(int at, boolean choose) {
        boolean changes = chosen[at] != choose;
        chosen[at] = choose;
        return changes;
    }

    public void update(Component component) {
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            update(leg);
        }
    }

    private void update(int leg) {
        boolean adds = chosen[server[leg]];
        nearest[leg] = adds ? leg : nearest[parent[leg]];
        count[leg] = count[parent[leg]] + (adds ? 1 : 0);
    }

    /** Returns the longest leg that a leg contains and that adds a chosen server, or the empty one. */
    public int nearest(int leg) {
        return nearest[leg];
    }

    /** Returns the chosen servers of a way, in the order in which frames cross them. */
    public int[] along(int way) {
        int next = count[paths.head[way]];
        int all = next + count[paths.tail[way]];
        int[] found = all == 0 ? NONE : new int[all];
        for (int leg = nearest[paths.head[way]], i = next; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[--i] = server[leg];
        }
        for (int leg = nearest[paths.tail[way]]; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[next++] = server[leg];
        }
        return found;
    }
}
