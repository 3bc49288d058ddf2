package flowgauge.flow;

/** Finds some of the servers along a way, in time linear in their number and not in the way's length. */
final class Selection {
    /** By server: whether it is wanted. A change counts from the next {@link #update}. */
    final boolean[] wanted;

    /** The servers that the last {@link #find} found, in the order in which frames cross them. */
    final int[] found;

    /** How many of those are on the way's first leg. */
    int inHead;

    private final Paths paths;
    private final int[] parent;
    private final int[] server;

    /** By leg: the longest leg that it contains and that adds a wanted server, and how many it has in all. */
    private final int[] nearest;

    private final int[] count;

    Selection(Servers servers, Paths paths) {
        this.paths = paths;
        parent = paths.legs.parent;
        server = paths.legs.server;
        wanted = new boolean[servers.count];
        found = new int[paths.mostHops];
        nearest = new int[paths.legs.count];
        count = new int[paths.legs.count];
    }

    void update(Component component) {
        for (int leg : component.legs) {
            update(leg);
        }
    }

    private void update(int leg) {
        boolean adds = wanted[server[leg]];
        nearest[leg] = adds ? leg : nearest[parent[leg]];
        count[leg] = count[parent[leg]] + (adds ? 1 : 0);
    }

    /** Lists the wanted servers of a way in {@link #found}, and returns their number. */
    int find(int way) {
        int next = count[paths.head[way]];
        inHead = next;
        for (int leg = nearest[paths.head[way]], i = next; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[--i] = server[leg];
        }
        for (int leg = nearest[paths.tail[way]]; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[next++] = server[leg];
        }
        return next;
    }
}
