package flowgauge.flow;

import java.util.Arrays;

/** Numbers the pairs of a server and a link that feeds it. Frames on one turn arrive one after another. */
final class Turns {
    /** The turn that stands for no turn. It belongs to no server. */
    static final int NONE = 0;

    /** What feeds a host's port in place of a link. */
    static final int OWN_DATA = -1;

    static final int OWN_ACKS = -2;

    int count = 1;

    /** By server: its first turn, and by turn: the next one of its server. A list ends with {@link #NONE}. */
    final int[] first;

    int[] next = new int[64];

    private final Servers servers;

    // An open hash table from a server and a port to their turn.
    private int[] server = new int[64];
    private int[] feed = new int[64];
    private int[] table = new int[256];

    Turns(Servers servers) {
        this.servers = servers;
        first = new int[servers.count];
    }

    /** Returns the turn of the frames that come to a server from a port, and numbers it if it is new. */
    int of(int at, int previousPort) {
        int slot = slot(at, previousPort);
        return table[slot] == NONE ? add(slot, at, previousPort) : table[slot];
    }

    /** Returns the rate of the link that feeds a turn, which is infinite for a host's own frames. */
    double feedBps(int turn) {
        return feed[turn] < 0 ? Double.POSITIVE_INFINITY : servers.portBps[feed[turn]];
    }

    /** Returns the part of what arrives back to back on a turn that its server cannot send meanwhile. */
    double excess(int turn) {
        double leaving = servers.peakBps(server[turn]);
        double arriving = feedBps(turn);
        return arriving > leaving ? 1 - leaving / arriving : 0;
    }

    private int slot(int at, int previous) {
        int mask = table.length - 1;
        int slot = (int) (((at * 0x1F351F35L + previous) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (table[slot] != NONE && (server[table[slot]] != at || feed[table[slot]] != previous)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private int add(int slot, int at, int previous) {
        server[count] = at;
        feed[count] = previous;
        next[count] = first[at];
        first[at] = count;
        table[slot] = count++;
        if (count == server.length) {
            grow();
        }
        return count - 1;
    }

    private void grow() {
        server = Arrays.copyOf(server, 4 * count);
        next = Arrays.copyOf(next, 4 * count);
        feed = Arrays.copyOf(feed, 4 * count);
        table = new int[16 * count];
        for (int turn = 1; turn < count; turn++) {
            table[slot(server[turn], feed[turn])] = turn;
        }
    }
}
