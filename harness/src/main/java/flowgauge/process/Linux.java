package flowgauge.process;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/** The system calls that Java lacks, on 64-bit Linux, where each field of their structures is a {@code long}. */
interface Linux extends Library {
    int SIGKILL = 9;
    int EINTR = 4;
    int RLIMIT_DATA = 2;
    int PR_SET_CHILD_SUBREAPER = 36;
    int RUSAGE_FIELDS = 18;

    /** The calls, or null where they are missing. */
    @Nullable
    Linux CALLS = load();

    int prctl(int option, long second, long third, long fourth, long fifth);

    int setpgid(int pid, int group);

    int prlimit(int pid, int resource, long[] softAndHard, long @Nullable [] old);

    int wait4(int pid, int[] status, int options, long[] usage);

    int kill(int pid, int signal);

    /**
     * Makes the JVM adopt its orphaned descendants. A direct child would not do: it starts as a copy of the JVM, whose
     * size the kernel then reports as the child's peak memory.
     */
    private static @Nullable Linux load() {
        try {
            if (!Platform.isLinux() || !Platform.is64Bit()) {
                return null;
            }
            Linux calls = Native.load(Platform.C_LIBRARY_NAME, Linux.class);
            return calls.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0 ? calls : null;
        } catch (LinkageError e) {
            return null;
        }
    }
}
