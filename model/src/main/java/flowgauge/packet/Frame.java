package flowgauge.packet;

import org.jspecify.annotations.Nullable;

/** A frame on its way. As an event it is the frame's arrival at its next hop. */
final class Frame extends Event {
    /** The {@link #segment} of a SYN and of its answer. */
    static final long SYN = -1;

    /** The {@link #segment} of the bare ACK that ends the handshake. */
    static final long HANDSHAKE_ACK = -2;

    /** Without timestamps, TCP's options have room for four SACK blocks (RFC 2018, section 3). */
    static final int MOST_SACK_BLOCKS = 4;

    private static final long[] NO_BLOCKS = {};

    FramePath path = FramePath.NOWHERE;
    private Hop[] hops = path.hops;
    private int hop;

    /** Its size on the wire. */
    int bytes;

    /** When it was handed to the host's port. In an ACK, the mean of that over the segments that it answers. */
    long sentAt;

    /** Its place among the data frames of its flow. In an ACK, the number of segments that it answers. */
    long serial;

    /** The TCP segment that it carries, counted from 0. In an ACK, the first one that is missing. */
    long segment;

    @Nullable
    TcpSender connection;

    int sackBlocks;

    /** The first segment of each SACK block, and the one after its last. */
    long[] sackEdges = NO_BLOCKS;

    /** Hands the frame to the first hop of a path. */
    void send(FramePath along, long now) {
        path = along;
        hops = along.hops;
        hop = 1;
        hops[0].accept(this, now);
    }

    @Override
    void happen(long now) {
        hops[hop++].accept(this, now);
    }

    void addSackBlock(long from, long to) {
        if (sackEdges.length == 0) {
            sackEdges = new long[2 * MOST_SACK_BLOCKS];
        }
        sackEdges[2 * sackBlocks] = from;
        sackEdges[2 * sackBlocks + 1] = to;
        sackBlocks++;
    }
}
