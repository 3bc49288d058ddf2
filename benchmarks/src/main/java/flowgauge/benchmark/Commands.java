package flowgauge.benchmark;

import flowgauge.cli.Main;
import flowgauge.process.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole commands by the clock. Their logs, and Flowgauge's cache, go into a scratch folder. */
final class Commands {
    private Commands() {}

    /** Returns the seconds that a Flowgauge command takes in a fresh JVM with a 1 GB heap. */
    static double flowgauge(Path scratch, String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx1g", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(args));
        return seconds(scratch, command);
    }

    static double seconds(Path scratch, List<String> command) {
        long start = System.nanoTime();
        new Program(command.get(0), command, scratch)
                .environment("FLOWGAUGE_CACHE", scratch.resolve("cache").toString())
                .workingIn(Path.of("").toAbsolutePath())
                .run();
        return (System.nanoTime() - start) / 1e9;
    }
}
