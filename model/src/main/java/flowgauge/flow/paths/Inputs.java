package flowgauge.flow.paths;

import java.util.Arrays;

/** Numbers the inputs: the pairs of a server and a link that feeds it. Frames on one input arrive one after another. */
public final class Inputs {
    /** Stands for no input. It belongs to no server. */
    public static final int NONE = 0;

    /** What feeds a host's port in place of a link. */
    private static final int OWN_DATA = -1;

    private static final int OWN_ACKS = -2;

    public int count = 1;

    /** By server: its first input, and by input: the next one of its server. A list ends with {@link #NONE}. */
    public final int[] first;

    public int[] next = {};

    private final Servers servers;
    private final int[] own;

    // An open hash table from a server and a port to their input.
    private int[] server = {};
    private int[] feed = {};
    private int[] table = {};

    Inputs(Servers servers) {
        this.servers = servers;
        own = new int[2 * servers.count];
        first = new int[servers.count];
        resize(8 * Integer.highestOneBit(servers.count + 1));
    }

    /** Returns the input of the frames that come to a server from a port, and numbers it if it is new. */
    int of(int at, int previousPort) {
        int slot = slot(at, previousPort);
        return table[slot] == NONE ? add(slot, at, previousPort) : table[slot];
    }

    /** Returns the input of a host's own ACKs or data. */
    int own(int at, boolean acks) {
        int index = 2 * at + (acks ? 1 : 0);
        if (own[index] == NONE) {
            own[index] = of(at, acks ? OWN_ACKS : OWN_DATA);
        }
        return own[index];
    }

    /** Returns the rate of the link that feeds an input, which is infinite for a host's own frames. */
    public double feedBps(int input) {
        return feed[input] < 0 ? Double.POSITIVE_INFINITY : servers.portBps[feed[input]];
    }

    boolean haveOneFeed(int input, int other) {
        return feed[input] == feed[other];
    }

    /** Returns the part of what arrives back to back on an input that its server cannot send meanwhile. */
    public double excess(int input) {
        double leaving = servers.peakBps(server[input]);
        double arriving = feedBps(input);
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
            resize(4 * count);
        }
        return count - 1;
    }

    private void resize(int length) {
        server = Arrays.copyOf(server, length);
        next = Arrays.copyOf(next, length);
        feed = Arrays.copyOf(feed, length);
        table = new int[4 * length];
        for (int input = 1; input < count; input++) {
            table[slot(server[input], feed[input])] = input;
        }
    }
}
