package flowgauge.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowgauge.engine.EngineException;
import flowgauge.files.Folders;
import flowgauge.units.Unit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.ProcessDestroyer;
import org.apache.commons.exec.PumpStreamHandler;
import org.apache.commons.exec.ShutdownHookProcessDestroyer;
import org.jspecify.annotations.Nullable;

/** One launch of another program. Its arguments reach it as they are, and its output goes to log files. */
public final class Program {
    private static final ProcessDestroyer AT_SHUTDOWN = new ShutdownHookProcessDestroyer();
    private static final double QUESTION_SECONDS = 60;

    private final String title;
    private final List<String> command;
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private final Path output;
    private final Path errors;
    private Path workingFolder;
    private File input = new File(File.separatorChar == '/' ? "/dev/null" : "NUL");
    private double timeoutSeconds = Double.POSITIVE_INFINITY;
    private long memoryBytes;
    private boolean portable;
    private @Nullable Pattern progressInOutput;

    /**
     * Prepares a launch.
     *
     * @param title what messages call it, such as {@code ns-3}
     * @param folder where it runs, and where {@code stdout.log} and {@code stderr.log} are kept
     */
    public Program(String title, List<String> command, Path folder) {
        this.title = title;
        this.command = List.copyOf(command);
        this.folder = folder.toAbsolutePath();
        workingFolder = this.folder;
        output = this.folder.resolve("stdout.log");
        errors = this.folder.resolve("stderr.log");
    }

    /** Looks for an executable on the {@code PATH}. */
    public static Optional<Path> find(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(directory -> Path.of(directory, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /**
     * Runs a short command in the current folder, keeps no logs and returns its standard output.
     *
     * @throws EngineException if it fails
     */
    public static String ask(List<String> command) {
        String title = command.get(0);
        try {
            Path logs = Files.createTempDirectory("flowgauge-");
            try {
                Program program = new Program(title, command, logs);
                Finished finished = program.workingIn(Path.of(""))
                        .limits(QUESTION_SECONDS, 0)
                        .attempt();
                if (finished.exitCode() != 0) {
                    throw new EngineException(program.whatHappened(finished));
                }
                return new String(Files.readAllBytes(finished.output()), UTF_8);
            } finally {
                Folders.delete(logs);
            }
        } catch (IOException e) {
            throw new EngineException(title + " cannot be run: " + e.getMessage(), e);
        }
    }

    /** Lets it run in another folder than that of its logs. */
    public Program workingIn(Path other) {
        workingFolder = other.toAbsolutePath();
        return this;
    }

    /** Gives it a file as standard input, which is otherwise empty. */
    public Program input(Path file) {
        input = file.toAbsolutePath().toFile();
        return this;
    }

    public Program environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Sets the longest time on the clock, or infinity, and the most memory of each of its processes, or 0. */
    public Program limits(double seconds, long bytes) {
        timeoutSeconds = seconds;
        memoryBytes = bytes;
        return this;
    }

    /** Takes its progress from its output, not from {@code progress.txt}: the first group is the simulated seconds. */
    public Program progressInOutput(Pattern seconds) {
        progressInOutput = seconds;
        return this;
    }

    /** Does without the system calls, as on another operating system. */
    Program portable() {
        portable = true;
        return this;
    }

    /**
     * Runs it to its end.
     *
     * @throws EngineException unless it exits with 0, with its own error line and the path of its log
     */
    public Finished run() {
        Finished finished = attempt();
        if (finished.exitCode() != 0) {
            Path log = errors.toFile().length() == 0 && output.toFile().length() > 0 ? output : errors;
            throw new EngineException(whatHappened(finished) + "\n  log: " + log);
        }
        return finished;
    }

    /**
     * Runs it to its end, whatever its exit code.
     *
     * @throws EngineException if it cannot start, runs out of time or is interrupted
     */
    public Finished attempt() {
        Launcher launcher = new Launcher();
        ExecuteWatchdog watchdog = ExecuteWatchdog.builder()
                .setTimeout(
                        timeoutSeconds < Integer.MAX_VALUE
                                ? Duration.ofMillis((long) Math.ceil(timeoutSeconds * 1000))
                                : ExecuteWatchdog.INFINITE_TIMEOUT_DURATION)
                .get();
        launcher.setWatchdog(watchdog);
        ProgressFile progress =
                progressInOutput == null ? new ProgressFile(workingFolder) : new ProgressFile(output, progressInOutput);
        try (progress) {
            Files.createDirectories(folder);
            launcher.execute(new CommandLine(command.get(0)));
        } catch (IOException | IllegalStateException e) {
            launcher.destroy();
            throw new EngineException(title + " cannot be started: " + e.getMessage(), e);
        }
        Child child = Objects.requireNonNull(launcher.child);
        if (child.wasInterrupted()) {
            Thread.currentThread().interrupt();
            throw new EngineException(title + " was interrupted");
        }
        if (watchdog.killedProcess()) {
            throw new EngineException(title + " timed out after " + Unit.TIME.show(timeoutSeconds)
                    + "; raise --timeout or shorten the run\n  log: " + errors);
        }
        return new Finished(
                child.exitValue(), output, errors, child.cpuSeconds(), child.peakMemoryBytes(), child.notes);
    }

    private String whatHappened(Finished finished) {
        String how =
                switch (finished.exitCode() - Finished.SIGNALLED) {
                    case 6 -> "aborted";
                    case 9 -> "was killed";
                    case 11 -> "crashed with a segmentation fault";
                    case 15 -> "was terminated";
                    default -> "failed with exit code " + finished.exitCode();
                };
        String cap = memoryBytes > 0 ? " under a memory cap of " + Unit.SIZE.show((double) memoryBytes) : "";
        String line = finished.errorLine();
        return title + " " + how + cap + (line.isEmpty() ? "" : ": " + line);
    }

    /** Commons Exec watches the time and the JVM's shutdown; this gives it a process that ends as a whole. */
    private final class Launcher extends DefaultExecutor {
        private @Nullable Child child;

        @SuppressWarnings("deprecation") // The builder that replaces this constructor cannot make a subclass.
        Launcher() {
            setExitValues(null);
            setStreamHandler(new PumpStreamHandler(null, null, null));
            setProcessDestroyer(AT_SHUTDOWN);
        }

        @Override
        protected Process launch(CommandLine line, Map<String, String> inherited, Path unused) throws IOException {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(workingFolder.toFile())
                    .redirectInput(input)
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile());
            builder.environment().putAll(environment);
            Linux linux = portable ? null : Linux.CALLS;
            child = linux == null ? new PlainChild(builder, memoryBytes) : new GroupChild(linux, builder, memoryBytes);
            return child;
        }

        void destroy() {
            if (child != null) {
                child.destroy();
            }
        }
    }
}
