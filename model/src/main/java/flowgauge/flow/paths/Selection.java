package flowgauge.flow.paths;

/** Finds some of the servers along a way, in time linear in their number and not in the way's length. */
public final class Selection {
    /** The servers that the last {@link #find} found, in the order in which frames cross them. */
    public final int[] found;

    private final Paths paths;
    private final int[] parent;
    private final int[] server;

    /** By server. */
    private final boolean[] chosen;

    private boolean changed;

    /** By leg: the longest leg that it contains and that adds a chosen server, and how many it has in all. */
    private final int[] nearest;

    private final int[] count;

    public Selection(Servers servers, Paths paths) {
        this.paths = paths;
        parent = paths.legs.parent;
        server = paths.legs.server;
        chosen = new boolean[servers.count];
        found = new int[paths.mostHops];
        nearest = new int[paths.legs.count];
        count = new int[paths.legs.count];
    }

    public boolean has(int at) {
        return chosen[at];
    }

    /** Chooses a server or not, from the next {@link #update} of its component on. */
    public void set(int at, boolean choose) {
        changed |= chosen[at] != choose;
        chosen[at] = choose;
    }

    public void update(Component component) {
        for (int i = 0; changed && i < component.legs.length; i++) {
            update(component.legs[i]);
        }
        changed = false;
    }

    private void update(int leg) {
        boolean adds = chosen[server[leg]];
        nearest[leg] = adds ? leg : nearest[parent[leg]];
        count[leg] = count[parent[leg]] + (adds ? 1 : 0);
    }

    /** Lists the chosen servers of a way in {@link #found}, and returns their number. */
    public int find(int way) {
        int next = count[paths.head[way]];
        for (int leg = nearest[paths.head[way]], i = next; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[--i] = server[leg];
        }
        for (int leg = nearest[paths.tail[way]]; leg != Legs.EMPTY; leg = nearest[parent[leg]]) {
            found[next++] = server[leg];
        }
        return next;
    }
}
