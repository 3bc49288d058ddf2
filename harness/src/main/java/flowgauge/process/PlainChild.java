package flowgauge.process;

import java.io.IOException;

/** A program run with what Java offers on any system. */
final class PlainChild extends Child {
    private final Process process;

    PlainChild(ProcessBuilder builder, long memoryBytes) throws IOException {
        process = builder.start();
        notes.add((memoryBytes > 0 ? "the memory cap is not enforced, and " : "")
                + "CPU time and peak memory are not measured: that needs JNA on 64-bit Linux");
        watch(() -> end(process.onExit().join().exitValue(), Double.NaN, Double.NaN));
    }

    @Override
    public void destroy() {
        destroyTree(process.toHandle());
    }
}
