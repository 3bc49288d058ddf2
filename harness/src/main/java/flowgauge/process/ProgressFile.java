package flowgauge.process;

import flowgauge.engine.RunProgress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/** Passes on the simulated seconds that a program keeps writing to a file, until it is closed. */
final class ProgressFile implements AutoCloseable {
    private static final long PAUSE_MILLIS = 500;
    private static final int TAIL_BYTES = 4096;
    private static final Pattern WHOLE = Pattern.compile("(\\S+)");

    private final Path file;
    private final Pattern seconds;
    private final long staleTime;
    private final DoubleConsumer listener = RunProgress.listener();
    private final Thread watcher = new Thread(this::watch, "reads progress.txt");
    private boolean closed;

    /** Watches {@code progress.txt} in a folder. */
    ProgressFile(Path folder) {
        this(folder.resolve("progress.txt"), WHOLE);
    }

    /** Watches a file for the first group of a pattern's last match. */
    ProgressFile(Path file, Pattern seconds) {
        this.file = file;
        this.seconds = seconds;
        staleTime = file.toFile().lastModified();
        watcher.setDaemon(true);
        watcher.start();
    }

    private synchronized void watch() {
        try {
            while (!closed) {
                if (file.toFile().lastModified() != staleTime && Files.isRegularFile(file)) {
                    report();
                }
                wait(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void report() {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            seconds.matcher(new String(in.readNBytes(TAIL_BYTES), StandardCharsets.US_ASCII))
                    .results()
                    .reduce((earlier, later) -> later)
                    .ifPresent(last -> listener.accept(Double.parseDouble(last.group(1))));
        } catch (IOException | NumberFormatException halfWritten) {
            // The next look finds it whole.
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
