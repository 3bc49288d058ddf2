package flowgauge.flow;

import java.util.Arrays;

/** Numbers the pairs of a server and a link that feeds it. Frames on one turn arrive one after another. */
final class Turns {
    private static final int OWN_DATA = -1;
    private static final int OWN_ACKS = -2;

    /** By hop: its turn. */
    final int[] ofHop;

    int count;

    /** By turn: the rate of the link that feeds it, which is infinite for a host's own frames. */
    double[] feedBps = new double[64];

    /** By server: its first turn, and by turn: the next one of its server. A list ends with -1. */
    final int[] first;

    int[] next = new int[64];

    private final Servers servers;

    // An open hash table from a server and a port to one more than their turn.
    private int[] server = new int[64];
    private int[] feed = new int[64];
    private int[] table = new int[256];

    Turns(Servers servers, Paths paths) {
        this.servers = servers;
        first = new int[servers.count];
        Arrays.fill(first, -1);
        ofHop = new int[paths.server.length];
        for (int path = 0; path < paths.share.length; path++) {
            addLeg(paths.server, paths.firstHop[path], paths.firstAckHop[path], OWN_DATA);
            addLeg(paths.server, paths.firstAckHop[path], paths.firstHop[path + 1], OWN_ACKS);
        }
    }

    private void addLeg(int[] serverOfHop, int from, int to, int origin) {
        int previous = origin;
        for (int hop = from; hop < to; hop++) {
            int at = serverOfHop[hop];
            int slot = slot(at, previous);
            ofHop[hop] = table[slot] == 0 ? add(slot, at, previous) : table[slot] - 1;
            previous = servers.port[at];
        }
    }

    private int slot(int at, int previous) {
        int mask = table.length - 1;
        int slot = (int) (((at * 0x1F351F35L + previous) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (table[slot] != 0 && (server[table[slot] - 1] != at || feed[table[slot] - 1] != previous)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int add(int slot, int at, int previous) {
        server[count] = at;
        feed[count] = previous;
        next[count] = first[at];
        first[at] = count;
        feedBps[count] = previous < 0 ? Double.POSITIVE_INFINITY : servers.portBps[previous];
        table[slot] = ++count;
        if (count == server.length) {
            server = Arrays.copyOf(server, 2 * count);
            next = Arrays.copyOf(next, 2 * count);
            feed = Arrays.copyOf(feed, 2 * count);
            feedBps = Arrays.copyOf(feedBps, 2 * count);
            table = new int[8 * count];
            for (int turn = 0; turn < count; turn++) {
                table[slot(server[turn], feed[turn])] = turn + 1;
            }
        }
        return count - 1;
    }
}
