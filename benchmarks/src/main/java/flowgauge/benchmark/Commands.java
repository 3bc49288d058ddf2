package flowgauge.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole commands by the clock. Their logs, and Flowgauge's cache, go into a scratch folder. */
final class Commands {
    private Commands() {}

    /** Returns the seconds that a Flowgauge command takes in a fresh JVM with a 1 GB heap. */
    static double flowgauge(Path scratch, String... args) {
        return seconds(scratch, inFreshJvm(List.of("-Xmx1g"), List.of(args)));
    }

    /** Returns the command that runs Flowgauge as users do: through the launcher, with any further options for Java. */
    static List<String> inFreshJvm(List<String> javaOptions, List<?> args) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "JAVA_HOME=" + System.getProperty("java.home"),
                "JAVA_OPTS=" + System.getenv().getOrDefault("JAVA_OPTS", "") + " " + String.join(" ", javaOptions),
                Path.of(System.getProperty("flowgauge.root", "."), "flowgauge").toString()));
        args.forEach(arg -> command.add(arg.toString()));
        return command;
    }

    /** Starts it directly, as a supervisor's own start and end would be timed too. */
    static double seconds(Path scratch, List<String> command) {
        Path log = scratch.resolve("command.log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("FLOWGAUGE_CACHE", scratch.resolve("cache").toString());
        try {
            Files.deleteIfExists(log);
            long start = System.nanoTime();
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed:\n" + Files.readString(log));
            }
            return (System.nanoTime() - start) / 1e9;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
