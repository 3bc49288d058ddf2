package flowgauge.external.linux;

import flowgauge.units.Wire;
import java.util.Arrays;

/** The IPv4 and TCP headers of a packet. Every payload is zeros, so none is kept. */
final class Segment {
    /** An IPv4 header without options, and the longest TCP header. */
    static final int HEAD_BYTES = 80;

    private static final int ETHERNET_BYTES = Wire.TCP_OVERHEAD_BYTES - 40;
    private static final int IP_LENGTH = 2;
    private static final int IP_PROTOCOL = 9;
    private static final int IP_CHECKSUM = 10;
    private static final int SOURCE = 12;
    private static final int DESTINATION = 16;
    private static final int TCP = 20;
    private static final int DESTINATION_PORT = TCP + 2;
    private static final int SEQUENCE = TCP + 4;
    private static final int ACKNOWLEDGEMENT = TCP + 8;
    private static final int DATA_OFFSET = TCP + 12;
    private static final int FLAGS = TCP + 13;
    private static final int WINDOW = TCP + 14;
    private static final int TCP_CHECKSUM = TCP + 16;
    private static final int OPTIONS = TCP + 20;
    private static final int ECN_BITS = 3;
    private static final int SYN = 2;
    private static final int RST = 4;
    private static final int NOP = 1;
    private static final int WINDOW_SCALE = 3;
    private static final int SACK_PERMITTED = 4;

    private final byte[] head;

    /** When it entered the network. In an ACK, the mean of that over the segments that it answers. */
    long sentAt;

    /** The number of segments that an ACK answers. */
    int answers;

    /** Takes the head of a packet that the kernel sent, and turns it back to the kernel. No checksum changes by that. */
    Segment(byte[] head) {
        this.head = head;
        for (int i = 0; i < Integer.BYTES; i++) {
            byte source = head[SOURCE + i];
            head[SOURCE + i] = head[DESTINATION + i];
            head[DESTINATION + i] = source;
        }
        Arrays.fill(head, headerBytes(), HEAD_BYTES, (byte) 0);
    }

    static boolean isTcp(byte[] head) {
        return head[0] == 0x45 && head[IP_PROTOCOL] == 6;
    }

    byte[] head() {
        return head;
    }

    /** Returns the address of its connection. */
    int address() {
        return int32(SOURCE);
    }

    boolean isForReceiver() {
        return int16(DESTINATION_PORT) < Profile.FIRST_SENDER_PORT;
    }

    int ipBytes() {
        return int16(IP_LENGTH);
    }

    int wireBytes() {
        return Math.max(Wire.ACK_BYTES, ipBytes() + ETHERNET_BYTES);
    }

    int payloadBytes() {
        return ipBytes() - headerBytes();
    }

    int sequence() {
        return int32(SEQUENCE);
    }

    int acknowledgement() {
        return int32(ACKNOWLEDGEMENT);
    }

    boolean isSyn() {
        return (head[FLAGS] & SYN) != 0;
    }

    boolean isReset() {
        return (head[FLAGS] & RST) != 0;
    }

    boolean isEcnCapable() {
        return (head[1] & ECN_BITS) != 0;
    }

    void markCongestion() {
        replace(0, int16(0) | ECN_BITS, IP_CHECKSUM);
    }

    /** Returns the window scale that a SYN offers (RFC 7323). */
    int windowScale() {
        int at = option(WINDOW_SCALE);
        return at < 0 ? 0 : head[at + 2];
    }

    /** Lowers the advertised window to at most so many bytes, rounded up to the scale. */
    void limitWindow(long bytes, int scale) {
        replace(WINDOW, (int) Math.min(int16(WINDOW), (bytes + (1L << scale) - 1) >> scale), TCP_CHECKSUM);
    }

    /** Strikes out a SYN's offer of SACK, which Linux puts on an even offset. */
    void forbidSack() {
        int at = option(SACK_PERMITTED);
        if (at >= 0) {
            replace(at, NOP << Byte.SIZE | NOP, TCP_CHECKSUM);
        }
    }

    private int headerBytes() {
        return TCP + (head[DATA_OFFSET] >> 4 & 0xf) * 4;
    }

    private int option(int kind) {
        for (int at = OPTIONS; at < headerBytes() && head[at] != 0; at += head[at] == NOP ? 1 : head[at + 1]) {
            if (head[at] == kind) {
                return at;
            }
        }
        return -1;
    }

    /** Replaces a word, and updates the checksum that covers it by equation 3 of RFC 1624. */
    private void replace(int at, int word, int checksumAt) {
        int sum = (~int16(checksumAt) & 0xffff) + (~int16(at) & 0xffff) + word;
        sum = (sum & 0xffff) + (sum >>> 16);
        put16(checksumAt, ~(sum + (sum >>> 16)));
        put16(at, word);
    }

    private int int16(int at) {
        return (head[at] & 0xff) << Byte.SIZE | (head[at + 1] & 0xff);
    }

    private int int32(int at) {
        return int16(at) << Short.SIZE | int16(at + 2);
    }

    private void put16(int at, int word) {
        head[at] = (byte) (word >> Byte.SIZE);
        head[at + 1] = (byte) word;
    }
}
