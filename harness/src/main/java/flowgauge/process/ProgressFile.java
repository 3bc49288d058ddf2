package flowgauge.process;

import flowgauge.engine.RunProgress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** Passes on the simulated seconds that a program keeps writing to {@code progress.txt}, until it is closed. */
final class ProgressFile implements AutoCloseable {
    private static final long PAUSE_MILLIS = 500;
    private static final int LONGEST_BYTES = 64;

    private final Path file;
    private final long staleTime;
    private final DoubleConsumer listener = RunProgress.listener();
    private final Thread watcher = new Thread(this::watch, "reads progress.txt");
    private boolean closed;

    ProgressFile(Path folder) {
        file = folder.resolve("progress.txt");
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
            listener.accept(Double.parseDouble(new String(in.readNBytes(LONGEST_BYTES), StandardCharsets.US_ASCII)));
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
