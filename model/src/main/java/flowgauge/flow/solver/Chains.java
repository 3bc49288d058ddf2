package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Servers;

/**
 * The {@link Legs} cut down to some of their servers. Few servers are congested, so legs that differ elsewhere fall
 * together, and there are far fewer chains than legs.
 */
final class Chains {
    /** The chain without hops. Every other chain has a higher number than its parent. */
    static final int EMPTY = 0;

    /** Looking further back for a twin could take quadratic time, and missing one costs only a second chain. */
    private static final int MOST_TRIES = 8;

    int count;

    /** By leg: its chain. */
    final int[] ofLeg;

    // By chain, as in Legs.
    final int[] parent;
    final int[] server;
    final int[] lane;
    final boolean[] outward;

    /** By lane: its newest chain, and by chain: the one before it that adds the same lane. */
    private final int[] newest;

    private final int[] older;

    private final Legs legs;

    Chains(Servers servers, Legs legs) {
        this.legs = legs;
        ofLeg = new int[legs.count];
        parent = new int[legs.count];
        server = new int[legs.count];
        lane = new int[legs.count];
        outward = new boolean[legs.count];
        older = new int[legs.count];
        newest = new int[2 * servers.count];
    }

    /** Makes the chains of a component's legs, and forgets all others. */
    void cut(Component component, boolean[] kept) {
        for (int chain = 1; chain < count; chain++) {
            newest[lane[chain]] = EMPTY;
        }
        count = 1;
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            cut(leg, kept);
        }
    }

    private void cut(int leg, boolean[] kept) {
        int before = ofLeg[legs.parent[leg]];
        ofLeg[leg] = kept[legs.server[leg]] ? extend(before, leg) : before;
    }

    private int extend(int before, int leg) {
        int at = legs.lane[leg];
        boolean out = legs.outward[leg];
        int chain = newest[at];
        for (int tries = 0; tries < MOST_TRIES && chain != EMPTY; tries++) {
            if (parent[chain] == before && outward[chain] == out) {
                return chain;
            }
            chain = older[chain];
        }
        parent[count] = before;
        server[count] = legs.server[leg];
        lane[count] = at;
        outward[count] = out;
        older[count] = newest[at];
        newest[at] = count;
        return count++;
    }
}
