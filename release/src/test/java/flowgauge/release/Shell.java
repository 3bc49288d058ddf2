package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs commands as a user in a folder would. Arguments are {@code $1}, {@code $2} and so on. */
record Shell(Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("flowgauge.root"));
    private static final int PATIENCE_MINUTES = 20;

    Shell(Path folder) {
        this(folder, Map.of());
    }

    Shell with(String name, Object value) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.put(name, value.toString());
        return new Shell(folder, changed);
    }

    /** Returns all that a command printed, and fails unless it ends with 0. */
    String run(String command, Object... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile("flowgauge", ".log");
        ProcessBuilder builder = new ProcessBuilder("/bin/bash", "-euo", "pipefail", "-c", command, "bash")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        for (Object argument : arguments) {
            builder.command().add(argument.toString());
        }
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            String output = Files.readString(log);
            assertThat(process.exitValue()).as("%s%n%s", command, output).isZero();
            return output;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(log);
        }
    }

    /** Unpacks the release here, without its top folder. */
    Shell unpack() throws IOException, InterruptedException {
        run("tar -xzf \"$1\" --strip-components=1", System.getProperty("flowgauge.archive"));
        return this;
    }
}
