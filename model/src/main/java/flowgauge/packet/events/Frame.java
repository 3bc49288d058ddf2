package flowgauge.packet.events;

import org.jspecify.annotations.Nullable;

/** A frame on its way. As an event it is the frame's arrival at its next hop. */
public final class Frame extends Event {
    /** The {@link #segment} of a SYN and of its answer. */
    public static final long SYN = -1;

    /** The {@link #segment} of the bare ACK that ends the handshake. */
    public static final long HANDSHAKE_ACK = -2;

    /** Without timestamps, TCP's options have room for four SACK blocks (RFC 2018, section 3). */
    public static final int MOST_SACK_BLOCKS = 4;

    private static final long[] NO_BLOCKS = {};

    public FramePath path = FramePath.NOWHERE;
    private Hop[] hops = path.hops;
    private int hop;

    /** Its size on the wire. */
    public int bytes;

    /** When it was handed to the host's port. In an ACK, the mean of that over the segments that it answers. */
    public long sentAt;

    /** Its place among the data frames of its flow. In an ACK, the number of segments that it answers. */
    public long serial;

    /** The TCP segment that it carries, counted from 0. In an ACK, the first one that is missing. */
    public long segment;

    /** What the hosts attach to it: its connection, or a real packet. The network does not read it. */
    @Nullable
    public Object attachment;

    /** The hash of its 5-tuple, by which flow queueing tells connections apart. */
    public int flowHash;

    /** ECT: queues may mark it in place of dropping it (RFC 3168). */
    public boolean ecnCapable;

    /** CE: a queue has marked it. */
    public boolean marked;

    /** In a TCP segment CWR, and in an ACK ECE. */
    public boolean ecnFlag;

    public int sackBlocks;

    /** The first segment of each SACK block, and the one after its last. */
    public long[] sackEdges = NO_BLOCKS;

    /** Sets the fields that the network reads, but for its size. */
    public Frame withHeader(int hash, boolean ect) {
        flowHash = hash;
        ecnCapable = ect;
        marked = false;
        ecnFlag = false;
        return this;
    }

    /** Notes when it joins a queue. While it waits it is no event, so the event's time is free to hold that. */
    public void stamp(long now) {
        time = now;
    }

    /** Returns the time since its {@link #stamp}. */
    public long sojournTicks(long now) {
        return now - time;
    }

    /** Hands the frame to the first hop of a path. */
    public void send(FramePath along, long now) {
        path = along;
        hops = along.hops;
        hop = 1;
        hops[0].accept(this, now);
    }

    @Override
    public void happen(long now) {
        hops[hop++].accept(this, now);
    }

    public void addSackBlock(long from, long to) {
        if (sackEdges.length == 0) {
            sackEdges = new long[2 * MOST_SACK_BLOCKS];
        }
        sackEdges[2 * sackBlocks] = from;
        sackEdges[2 * sackBlocks + 1] = to;
        sackBlocks++;
    }
}
