package flowgauge.units;

/** Sizes of frames on the wire, with Ethernet's preamble and interframe gap. */
public final class Wire {
    /** The shortest frame, and so a bare ACK. */
    public static final int ACK_BYTES = 84;

    /** A frame that carries 1500 bytes. */
    public static final int FULL_FRAME_BYTES = 1538;

    /** What TCP, IPv4 and Ethernet add to a segment's payload. */
    public static final int TCP_OVERHEAD_BYTES = 78;

    private Wire() {}

    /** Returns the size of the frame that carries a TCP payload. */
    public static int tcpFrameBytes(int payloadBytes) {
        return Math.max(ACK_BYTES, payloadBytes + TCP_OVERHEAD_BYTES);
    }
}
