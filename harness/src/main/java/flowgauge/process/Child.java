package flowgauge.process;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** A running program whose standard streams are files, and whose {@link #destroy} ends all that it started. */
abstract sealed class Child extends Process permits GroupChild, PlainChild {
    final List<String> notes = new ArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private int exitCode;
    private double cpuSeconds;
    private double peakMemoryBytes;
    private volatile boolean interrupted;

    /** Waits for the end on a thread of its own, since a system call cannot be interrupted. */
    static void watch(Runnable untilEnd) {
        Thread watcher = new Thread(untilEnd, "process watcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Records the end of the program, with NaN for what could not be measured. */
    final void end(int code, double seconds, double bytes) {
        exitCode = code;
        cpuSeconds = seconds;
        peakMemoryBytes = bytes;
        ended.countDown();
    }

    final double cpuSeconds() {
        return cpuSeconds;
    }

    final double peakMemoryBytes() {
        return peakMemoryBytes;
    }

    /** Tells whether the waiting thread was interrupted, which Commons Exec hides. */
    final boolean wasInterrupted() {
        return interrupted;
    }

    @Override
    public final int waitFor() throws InterruptedException {
        try {
            ended.await();
        } catch (InterruptedException e) {
            interrupted = true;
            destroy();
            ended.await();
        }
        return exitCode;
    }

    @Override
    public final boolean isAlive() {
        return ended.getCount() > 0;
    }

    @Override
    public final int exitValue() {
        if (isAlive()) {
            throw new IllegalThreadStateException("still running");
        }
        return exitCode;
    }

    @Override
    public final OutputStream getOutputStream() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public final InputStream getInputStream() {
        return InputStream.nullInputStream();
    }

    @Override
    public final InputStream getErrorStream() {
        return InputStream.nullInputStream();
    }

    static void destroyTree(ProcessHandle root) {
        List<ProcessHandle> descendants = root.descendants().toList();
        root.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
