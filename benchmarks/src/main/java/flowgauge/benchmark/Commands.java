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
        return seconds(scratch, inFreshJvm(List.of("-Xmx1g"), List.of(args)));
    }

    /** Returns the command that runs Flowgauge in a JVM of its own. */
    static List<String> inFreshJvm(List<String> javaOptions, List<?> args) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        args.forEach(arg -> command.add(arg.toString()));
        return command;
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
