package flowgauge.external.linux;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Memory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The namespace's only interface. The kernel handles a packet within the call that writes it, answer included. */
final class Tun {
    static final String FILE = "/dev/net/tun";
    static final String NAME = "emulator";

    /** The address of both ends of every connection. Each takes the other to be at the connection's own address. */
    static final String ADDRESS = "10.0.0.1";

    private static final int O_RDWR = 2;
    private static final long TUNSETIFF = 0x400454caL;
    private static final short IFF_TUN_NO_PI = 0x1001;
    private static final int IFREQ_BYTES = 40;
    private static final int IFNAMSIZ = 16;
    private static final int POLLIN = 1;
    private static final int MTU = 65_535;

    private final int fd;
    private final Memory packet = new Memory(MTU);
    private final ByteBuffer packetBytes = packet.getByteBuffer(0, MTU);
    private final int[] poll;
    private final long[] timeout = new long[2];
    private byte[] head = new byte[Segment.HEAD_BYTES];

    Tun(Namespace namespace) throws IOException {
        fd = Libc.must(Libc.open(FILE, O_RDWR | Libc.NONBLOCK_CLOEXEC), "to open " + FILE);
        ByteBuffer request = ByteBuffer.allocate(IFREQ_BYTES).order(ByteOrder.nativeOrder());
        request.put(NAME.getBytes(US_ASCII)).putShort(IFNAMSIZ, IFF_TUN_NO_PI);
        Libc.must(Libc.ioctl(fd, TUNSETIFF, request.array()), "a TUN device");
        poll = new int[] {fd, POLLIN};
        packet.clear();
        // The host's default qdisc might pace or drop, and a scenario's hosts have no segmentation offload.
        namespace.configure("tc", List.of("qdisc replace dev " + NAME + " root noqueue"));
        namespace.configure(
                "ip",
                List.of(
                        "link set " + NAME + " mtu " + MTU + " txqueuelen 262144 gso_max_segs 1 up",
                        "address add " + ADDRESS + "/32 dev " + NAME));
    }

    /** Returns the next TCP segment that the kernel has sent, or null. */
    @Nullable
    Segment read() {
        while (Libc.unlessBlocked(Libc.read(fd, head, head.length), "to read the TUN device") > 0) {
            if (Segment.isTcp(head)) {
                Segment segment = new Segment(head);
                head = new byte[Segment.HEAD_BYTES];
                return segment;
            }
        }
        return null;
    }

    void write(Segment segment) {
        packetBytes.put(0, segment.head());
        Libc.must((int) Libc.write(fd, packet, segment.ipBytes()), "to write to the TUN device");
    }

    /** Sleeps for a time, or until there is something to read. */
    void await(long nanos) {
        timeout[0] = nanos / 1_000_000_000;
        timeout[1] = nanos % 1_000_000_000;
        Libc.unlessBlocked(Libc.ppoll(poll, 1, timeout, null), "to wait");
    }
}
