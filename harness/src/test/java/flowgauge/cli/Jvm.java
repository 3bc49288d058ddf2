package flowgauge.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a class of the tests' class path in a process of its own. */
public final class Jvm {
    private Jvm() {}

    public static ProcessBuilder of(Class<?> main, List<?> args, String... options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), main.getName()));
        args.forEach(arg -> command.add(arg.toString()));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
