package flowgauge.external.linux;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import flowgauge.files.AtomicFile;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Gives the emulator the lowest real-time priority while its clock runs, where the user may. A process in a user
 * namespace has lost that right, so it asks its starter by a file, which the starter deletes when it has tried.
 */
final class RealTime {
    private static final String REQUEST = "ready.txt";
    private static final int SCHED_OTHER = 0;
    private static final int SCHED_FIFO = 1;
    private static final int POLL_MILLIS = 50;

    private RealTime() {}

    /** Waits until the starter has answered. */
    static void ask() throws IOException, InterruptedException {
        Path request = Path.of(REQUEST);
        AtomicFile.write(request, Long.toString(ProcessHandle.current().pid()));
        while (Files.exists(request)) {
            Thread.sleep(POLL_MILLIS);
        }
    }

    static void resign() throws IOException {
        schedule(ProcessHandle.current().pid(), SCHED_OTHER, 0);
    }

    static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Starts a thread that answers the emulator in a folder and then reports its progress, until it is interrupted. */
    static Thread grant(Path folder, double endSeconds, DoubleConsumer progress) throws IOException {
        Path request = folder.resolve(REQUEST);
        Files.deleteIfExists(request);
        Thread thread = new Thread(() -> {
            try {
                while (!Files.exists(request)) {
                    Thread.sleep(POLL_MILLIS);
                }
                try {
                    schedule(Long.parseLong(Files.readString(request)), SCHED_FIFO, 1);
                } finally {
                    Files.delete(request);
                }
                for (int seconds = 0; seconds < endSeconds; seconds++) {
                    progress.accept(seconds);
                    Thread.sleep(1000);
                }
            } catch (IOException | InterruptedException e) {
                // The emulator has ended, and its own outcome says why.
            }
        });
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Sets the policy of all threads of a JVM, as its main thread may have to wait for the collector or the compiler. */
    private static void schedule(long pid, int policy, int priority) throws IOException {
        Function setScheduler = Function.getFunction(Platform.C_LIBRARY_NAME, "sched_setscheduler");
        try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid + "/task"))) {
            threads.map(thread -> Integer.valueOf(thread.getFileName().toString()))
                    .forEach(id -> setScheduler.invokeInt(new Object[] {id, policy, new int[] {priority}}));
        }
    }
}
