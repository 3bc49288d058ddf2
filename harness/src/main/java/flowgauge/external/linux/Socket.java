package flowgauge.external.linux;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Memory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** A non-blocking TCP socket that sends zeros and discards what it receives. */
final class Socket {
    private static final short AF_INET = 2;
    private static final int SOCK_STREAM = 1;
    private static final int SOCKADDR_BYTES = 16;
    private static final int SOL_SOCKET = 1;
    private static final int SO_LINGER = 13;
    private static final int SOL_TCP = 6;
    private static final int TCP_NODELAY = 1;
    private static final int TCP_WINDOW_CLAMP = 10;
    private static final int TCP_INFO = 11;
    private static final int TCP_CONGESTION = 13;
    private static final int MSG_TRUNC = 0x20;
    private static final int MSG_NOSIGNAL = 0x4000;

    /** The place of {@code tcpi_snd_cwnd} among the 32-bit words of {@code struct tcp_info}. */
    private static final int TCPI_SND_CWND = 20;

    private static final Memory ZEROS = new Memory(4 << 20);

    static {
        ZEROS.clear();
    }

    private final int fd;

    /** An accepted socket, and the address that it takes its peer to have. */
    record Accepted(Socket socket, int address) {}

    private Socket(int fd) {
        this.fd = fd;
    }

    private Socket(String congestionControl) {
        this(Libc.must(Libc.socket(AF_INET, SOCK_STREAM | Libc.NONBLOCK_CLOEXEC, 0), "a socket (see 'ulimit -n')"));
        byte[] name = congestionControl.getBytes(US_ASCII);
        Libc.must(Libc.setsockopt(fd, SOL_TCP, TCP_CONGESTION, name, name.length), congestionControl);
        set(SOL_TCP, TCP_NODELAY, 1);
        // Closing resets it, so that no orphan keeps the namespace alive once this process is gone.
        set(SOL_SOCKET, SO_LINGER, 1, 0);
    }

    /** Sends a SYN. */
    static Socket connecting(String congestionControl, int address, int port) {
        Socket socket = new Socket(congestionControl);
        Libc.unlessBlocked(Libc.connect(socket.fd, address(address, port), SOCKADDR_BYTES), "to connect");
        return socket;
    }

    /** Listens for connections, whose window scale will be the least that can express a window. */
    static Socket listening(String congestionControl, int port, int windowBytes) {
        Socket socket = new Socket(congestionControl);
        socket.set(SOL_TCP, TCP_WINDOW_CLAMP, windowBytes);
        Libc.must(Libc.bind(socket.fd, address(0, port), SOCKADDR_BYTES), "to bind");
        Libc.must(Libc.listen(socket.fd, Short.MAX_VALUE), "to listen");
        return socket;
    }

    @Nullable
    Accepted accept() {
        byte[] peer = new byte[SOCKADDR_BYTES];
        int accepted = Libc.unlessBlocked(
                Libc.accept4(fd, peer, new int[] {SOCKADDR_BYTES}, Libc.NONBLOCK_CLOEXEC),
                "to accept (see 'ulimit -n')");
        return accepted < 0
                ? null
                : new Accepted(new Socket(accepted), ByteBuffer.wrap(peer).getInt(4));
    }

    /** Queues up to so many bytes, and returns how many. */
    int send(long bytes) {
        long sent = Libc.send(fd, ZEROS, Math.min(bytes, ZEROS.size()), MSG_NOSIGNAL);
        return Math.max(0, Libc.unlessBlocked(sent, "to send"));
    }

    /** Returns the number of bytes that have arrived in order since the last call. */
    int receive() {
        int bytes = Math.max(0, Libc.unlessBlocked(Libc.recv(fd, ZEROS, ZEROS.size(), MSG_TRUNC), "to receive"));
        return bytes < ZEROS.size() ? bytes : bytes + receive();
    }

    int cwndSegments() {
        int[] info = new int[TCPI_SND_CWND + 1];
        Libc.must(Libc.getsockopt(fd, SOL_TCP, TCP_INFO, info, new int[] {info.length * Integer.BYTES}), "TCP_INFO");
        return info[TCPI_SND_CWND];
    }

    void close() {
        Libc.close(fd);
    }

    private void set(int level, int option, int... words) {
        ByteBuffer value = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.nativeOrder());
        value.asIntBuffer().put(words);
        Libc.must(Libc.setsockopt(fd, level, option, value.array(), value.capacity()), "socket option " + option);
    }

    private static byte[] address(int address, int port) {
        return ByteBuffer.allocate(SOCKADDR_BYTES)
                .order(ByteOrder.nativeOrder())
                .putShort(AF_INET)
                .order(ByteOrder.BIG_ENDIAN)
                .putShort((short) port)
                .putInt(address)
                .array();
    }
}
