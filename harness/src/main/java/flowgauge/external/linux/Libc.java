package flowgauge.external.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import flowgauge.engine.EngineException;
import org.jspecify.annotations.Nullable;

/** System calls of 64-bit Linux. They are mapped directly, which costs a tenth of what a JNA interface does. */
final class Libc {
    /** {@code O_NONBLOCK} and {@code O_CLOEXEC}, which have the same values as their {@code SOCK_} namesakes. */
    static final int NONBLOCK_CLOEXEC = 0x800 | 0x80000;

    private static final int EINTR = 4;
    private static final int EAGAIN = 11;
    private static final int EINPROGRESS = 115;

    static {
        Native.register(Platform.C_LIBRARY_NAME);
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int fd);

    static native int ioctl(int fd, long request, byte[] argument);

    static native long read(int fd, byte[] buffer, long bytes);

    static native long write(int fd, Pointer buffer, long bytes);

    static native int ppoll(int[] fds, long count, long[] timeout, @Nullable Pointer signals);

    static native int socket(int domain, int type, int protocol);

    static native int setsockopt(int fd, int level, int option, byte[] value, int bytes);

    static native int getsockopt(int fd, int level, int option, int[] value, int[] bytes);

    static native int bind(int fd, byte[] address, int bytes);

    static native int listen(int fd, int backlog);

    static native int connect(int fd, byte[] address, int bytes);

    static native int accept4(int fd, byte[] address, int[] bytes, int flags);

    static native long send(int fd, Pointer buffer, long bytes, int flags);

    static native long recv(int fd, Pointer buffer, long bytes, int flags);

    /** Returns a call's result, or throws if it failed. */
    static int must(int result, String call) {
        if (result < 0) {
            throw failure(call);
        }
        return result;
    }

    /** Returns a non-blocking call's result, -1 if it would have had to wait, or throws if it failed. */
    static int unlessBlocked(long result, String call) {
        if (result < 0) {
            int error = Native.getLastError();
            if (error != EAGAIN && error != EINPROGRESS && error != EINTR) {
                throw failure(call);
            }
        }
        return (int) result;
    }

    private static native String strerror(int error);

    private static EngineException failure(String call) {
        return new EngineException("the kernel refused " + call + ": " + strerror(Native.getLastError()));
    }
}
