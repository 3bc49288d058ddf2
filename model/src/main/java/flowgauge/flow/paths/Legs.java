package flowgauge.flow.paths;

import flowgauge.routing.Port;
import java.util.Arrays;

/**
 * The stretches of paths, each kept once. A leg begins or ends at a host, and is one hop longer than its parent, so a
 * sum along every leg takes one addition a leg. Flows far outnumber legs, as those of a host mostly share their way to
 * the core of the network.
 */
public final class Legs {
    /** The leg without hops. Every other leg has a higher number than its parent. */
    public static final int EMPTY = 0;

    public int count = 1;

    boolean anyEct;

    // By leg.
    public int[] parent = {};

    /** The server of the hop that it has beyond its parent. */
    public int[] server = {};

    /** The lane that its frames take there. */
    public int[] lane = {};
    /** Whether frames travel away from its host, so that they come to that hop last. Otherwise they come to it first. */
    public boolean[] outward = {};

    /** The input by which frames pass between that hop and its parent. An outward leg of one hop has the input of its host's own data. */
    public int[] input = {};

    private int[] firstChild = {};
    private int[] sibling = {};
    private int[] reverse = {};

    /** By lane: the legs that have it as their only hop. */
    private final int[] firstOutward;

    private final int[] firstInward;

    private final Servers servers;
    private final Inputs inputs;

    Legs(Servers servers, Inputs inputs) {
        this.servers = servers;
        this.inputs = inputs;
        firstOutward = new int[2 * servers.count];
        firstInward = new int[2 * servers.count];
        resize(4 * servers.count + 1);
    }

    /** Returns the leg that has one hop more than another, at the end away from its host. */
    int extend(int leg, int inLane, boolean out) {
        int[] first = out ? firstOutward : firstInward;
        int child = leg == EMPTY ? first[inLane] : firstChild[leg];
        while (child != EMPTY && lane[child] != inLane) {
            child = sibling[child];
        }
        return child == EMPTY ? add(leg, inLane, out) : child;
    }

    /** Returns the leg over the same links in the other direction. Each of their ports must have one queue. */
    int reverse(int leg) {
        if (reverse[leg] == EMPTY && leg != EMPTY) {
            int back = servers.first[Port.reverse(servers.port[server[leg]])];
            int found = extend(reverse(parent[leg]), back, !outward[leg]);
            reverse[leg] = found;
        }
        return reverse[leg];
    }

    private int add(int leg, int inLane, boolean out) {
        if (count == parent.length) {
            resize(2 * count);
        }
        int at = inLane < servers.count ? inLane : inLane - servers.count;
        anyEct |= at != inLane;
        parent[count] = leg;
        lane[count] = inLane;
        server[count] = at;
        outward[count] = out;
        if (leg == EMPTY) {
            (out ? firstOutward : firstInward)[inLane] = count;
            input[count] = out ? inputs.own(at, false) : Inputs.NONE;
        } else {
            sibling[count] = firstChild[leg];
            firstChild[leg] = count;
            input[count] = out ? inputs.of(at, servers.port[server[leg]]) : inputs.of(server[leg], servers.port[at]);
        }
        return count++;
    }

    private void resize(int length) {
        parent = Arrays.copyOf(parent, length);
        server = Arrays.copyOf(server, length);
        lane = Arrays.copyOf(lane, length);
        outward = Arrays.copyOf(outward, length);
        input = Arrays.copyOf(input, length);
        firstChild = Arrays.copyOf(firstChild, length);
        reverse = Arrays.copyOf(reverse, length);
        sibling = Arrays.copyOf(sibling, length);
    }
}
