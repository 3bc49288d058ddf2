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
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's commands, for this user's jobs of one name. None of them needs the accounting database. */
final class Cluster {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?i)(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)");
    private static final Pattern ACCEPTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?\\s*$");
    private static final Pattern CLUSTERS_OPTION = Pattern.compile("(?:--clusters?=|-M)(.+)");

    /** Defaults that would hide our tasks from a command, send it elsewhere or make it wait. */
    private static final Pattern DISTURBING =
            Pattern.compile("(SQUEUE|SCANCEL)_\\w+|(SLURM|SBATCH)_CLUSTERS|SBATCH_WAIT");

    private static final int CANCEL_SECONDS = 30;

    private final String jobName;
    private final List<String> options;
    private final String user = "--user=" + System.getProperty("user.name");
    private final List<String> cleanEnvironment = new ArrayList<>();

    /** The value of {@code --clusters}, or nothing for the local one. It narrows to where the first array went. */
    private volatile String clusters;

    private boolean closed;

    /** Takes the options for every {@code sbatch}, and the environment that Slurm's commands inherit. */
    Cluster(String jobName, List<String> options, Map<String, String> environment) {
        this.jobName = jobName;
        this.options = List.copyOf(options);
        clusters = clusters(options, environment);
        for (String variable : environment.keySet()) {
            if (DISTURBING.matcher(variable).matches()) {
                cleanEnvironment.addAll(cleanEnvironment.isEmpty() ? List.of("env", "-u") : List.of("-u"));
                cleanEnvironment.add(variable);
            }
        }
    }

    /** Returns the clusters that {@code sbatch} would choose from. */
    static String clusters(List<String> options, Map<String, String> environment) {
        String chosen = environment.getOrDefault("SLURM_CLUSTERS", environment.getOrDefault("SBATCH_CLUSTERS", ""));
        for (String option : options) {
            Matcher named = CLUSTERS_OPTION.matcher(option);
            chosen = named.matches() ? named.group(1) : chosen;
        }
        return chosen;
    }

    /** Returns a command that goes to the given clusters, whatever defaults the user has set for it. */
    private List<String> command(String program, String where, List<String> arguments) {
        List<String> command = new ArrayList<>(cleanEnvironment);
        command.add(program);
        if (!where.isEmpty()) {
            command.add("--clusters=" + where);
        }
        command.addAll(arguments);
        return command;
    }

    /** Returns the most tasks that one array may have. {@code scontrol} asks only one cluster at a time. */
    int arrayLimit() {
        return arrayLimit(Stream.of(clusters.equals("all") ? new String[] {""} : clusters.split(","))
                .map(one -> Program.ask(command("scontrol", one, List.of("show", "config"))))
                .collect(Collectors.joining()));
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
        // A requeued task keeps the log of its earlier try.
        List<String> arguments = new ArrayList<>(List.of("--ntasks=1", "--export=ALL", "--open-mode=append"));
        // The last of two like options wins, so users can change those above and not those below.
        options.stream().filter(CLUSTERS_OPTION.asMatchPredicate().negate()).forEach(arguments::add);
        arguments.addAll(List.of(
                "--parsable",
                "--job-name=" + jobName,
                "--array=0-" + (count - 1),
                "--chdir=" + folder.path(),
                "--output=%A_%a.log",
                "--error=%A_%a.log",
                script.toString(),
                Path.of("").toAbsolutePath().toString(),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"),
                folder.path().toString(),
                Integer.toString(first)));
        String answer = Program.ask(command("sbatch", clusters, arguments));
        MatchResult accepted = ACCEPTED.matcher(answer)
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new EngineException("sbatch gave no job id"));
        // A job id means something on one cluster only, so the later arrays follow the first.
        clusters = Objects.requireNonNullElse(accepted.group(2), clusters);
        return accepted.group(1);
    }

    /** Returns the tasks that Slurm still remembers, by ids such as {@code 17_3}. */
    Map<String, TaskState> states() {
        Map<String, TaskState> states = new HashMap<>();
        Program.ask(command(
                        "squeue",
                        clusters,
                        List.of(
                                "--noheader",
                                "--array",
                                "--all",
                                "--states=all",
                                user,
                                "--name=" + jobName,
                                "--format=%F_%K %T %r")))
                .lines()
                .map(line -> line.strip().split(" ", 3))
                .filter(words -> words.length == 3)
                .forEach(words -> states.put(words[0], new TaskState(words[1], words[2])));
        return states;
    }

    /** Cancels every task. This also works while the JVM shuts down, when a {@link Program} cannot be started. */
    void cancel() {
        cancel("--name=" + jobName);
    }

    /** Cancels the tasks that an id or an option of {@code scancel} stands for. */
    void cancel(String tasks) {
        try {
            new ProcessBuilder(command("scancel", clusters, List.of(user, tasks)))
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
