package flowgauge.runner.slurm;

import flowgauge.engine.EngineException;
import flowgauge.process.Program;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Slurm's commands, for this user's jobs of one name. None of them needs the accounting database. */
final class Cluster {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?i)(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final int CANCEL_SECONDS = 30;

    private final String jobName;
    private final List<String> options;
    private final String user = "--user=" + System.getProperty("user.name");
    private boolean closed;

    /** What {@code squeue} says of a task. */
    record State(String name, String reason) {
        private static final Set<String> FINAL = Set.of(
                "BOOT_FAIL",
                "CANCELLED",
                "COMPLETED",
                "DEADLINE",
                "FAILED",
                "NODE_FAIL",
                "OUT_OF_MEMORY",
                "PREEMPTED",
                "TIMEOUT");

        /** Slurm accepts such a task and then lets it wait for ever. */
        private static final Pattern HOPELESS = Pattern.compile(
                "PartitionTimeLimit|PartitionConfig|BadConstraints|Invalid(Account|QOS)|DependencyNeverSatisfied"
                        + "|.*PerJob(Limit)?");

        boolean isFinal() {
            return FINAL.contains(name);
        }

        /** Tells whether Slurm has put it on hold because a node could not start it. */
        boolean isHeldAfterFailure() {
            return name.equals("PENDING") && reason.matches(".*requeued.held.*");
        }

        boolean isHopeless() {
            return name.equals("PENDING") && HOPELESS.matcher(reason).matches();
        }
    }

    /** Takes the options for every {@code sbatch}. */
    Cluster(String jobName, List<String> options) {
        this.jobName = jobName;
        this.options = List.copyOf(options);
    }

    /** Returns the most tasks that one array may have. */
    int arrayLimit() {
        return arrayLimit(Program.ask(List.of("scontrol", "show", "config")));
    }

    static int arrayLimit(String config) {
        int limit = ARRAY_LIMIT
                .matcher(config)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) {
            throw new EngineException(
                    "this cluster allows no job arrays; have MaxArraySize raised, or use --runner local");
        }
        return limit;
    }

    /** Submits an array for so many tasks from the first, and returns its job id. */
    synchronized String submit(TaskFolder folder, int first, int count) throws IOException {
        if (closed) {
            throw new EngineException("the command is ending");
        }
        Path script = folder.path().resolve("task.sh");
        try (InputStream in = Objects.requireNonNull(Cluster.class.getResourceAsStream("task.sh"))) {
            Files.write(script, in.readAllBytes());
        }
        List<String> command = new ArrayList<>(List.of("sbatch", "--ntasks=1", "--export=ALL"));
        // The last of two like options wins, so users can change those above and not those below.
        command.addAll(options);
        command.addAll(List.of(
                "--parsable",
                "--job-name=" + jobName,
                "--array=0-" + (count - 1),
                "--chdir=" + folder.path(),
                "--output=%A_%a.log",
                script.toString(),
                Path.of("").toAbsolutePath().toString(),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"),
                folder.path().toString(),
                Integer.toString(first)));
        String answer = Program.ask(command).strip();
        return answer.substring(answer.lastIndexOf('\n') + 1).replaceFirst(";.*", "");
    }

    /** Returns the tasks that Slurm still remembers, by ids such as {@code 17_3}. */
    Map<String, State> states() {
        Map<String, State> states = new HashMap<>();
        Program.ask(List.of(
                        "squeue",
                        "--noheader",
                        "--array",
                        "--all",
                        "--states=all",
                        user,
                        "--name=" + jobName,
                        "--format=%F_%K %T %r"))
                .lines()
                .map(line -> line.strip().split(" ", 3))
                .filter(words -> words.length == 3)
                .forEach(words -> states.put(words[0], new State(words[1], words[2])));
        return states;
    }

    /** Cancels every task. This also works while the JVM shuts down, when a {@link Program} cannot be started. */
    void cancel() {
        cancel("--name=" + jobName);
    }

    /** Cancels the tasks that an id or an option of {@code scancel} stands for. */
    void cancel(String tasks) {
        try {
            new ProcessBuilder("scancel", user, tasks)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .onExit()
                    .completeOnTimeout(null, CANCEL_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (IOException e) {
            throw new EngineException("Slurm's jobs may still run; end them with 'scancel " + tasks + "'", e);
        }
    }

    /** Cancels every task, after any submission that is under way, and submits no more. */
    synchronized void close() {
        closed = true;
        cancel();
    }
}
