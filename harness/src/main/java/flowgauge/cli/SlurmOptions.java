package flowgauge.cli;

import flowgauge.input.InputException;
import flowgauge.runner.Runner;
import flowgauge.runner.slurm.SlurmRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code --runner slurm}. Their values go to {@code sbatch} as they are, and Slurm judges them. */
final class SlurmOptions {
    private static final int MOST_QUEUED = 1000;

    @Option(names = "--slurm-partition", paramLabel = "NAME", description = "The partition for Slurm's tasks.")
    private @Nullable String partition;

    @Option(names = "--slurm-account", paramLabel = "NAME", description = "The account that Slurm charges.")
    private @Nullable String account;

    @Option(
            names = "--slurm-time",
            paramLabel = "LIMIT",
            description = "Each task's time limit, as sbatch takes it: 30 or 2:00:00.")
    private @Nullable String time;

    @Option(names = "--slurm-memory", paramLabel = "SIZE", description = "Each task's memory, as sbatch takes it: 4G.")
    private @Nullable String memory;

    @Option(
            names = "--slurm-option",
            paramLabel = "OPTION",
            description = "Any other option of sbatch, as in --slurm-option=--qos=long. May be repeated.")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--slurm-max-tasks",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "The most tasks in Slurm's queue at once (default: " + MOST_QUEUED + ").")
    private @Nullable Integer mostQueued;

    Runner runner(Path runFolder) {
        return new SlurmRunner(runFolder, sbatchOptions(), mostQueued == null ? MOST_QUEUED : mostQueued);
    }

    /** Refuses these options for a command that would ignore them and fill this machine instead. */
    void requireUnused() {
        if (mostQueued != null || !sbatchOptions().isEmpty()) {
            throw new InputException("the --slurm options have no effect here; add --runner slurm or remove them");
        }
    }

    private List<String> sbatchOptions() {
        List<String> options = new ArrayList<>();
        add(options, "--partition=", partition);
        add(options, "--account=", account);
        add(options, "--time=", time);
        add(options, "--mem=", memory);
        for (String other : others) {
            if (!other.startsWith("-")) {
                throw new InputException("--slurm-option '" + other
                        + "' is not an option of sbatch; write it like --slurm-option=--qos=long");
            }
            if (other.matches("-W|--wait|--test-only|--wrap=.*")) {
                throw new InputException("--slurm-option '" + other
                        + "' would keep Flowgauge from submitting or following its tasks; remove it");
            }
            options.add(other);
        }
        return options;
    }

    private static void add(List<String> options, String name, @Nullable String value) {
        if (value != null) {
            options.add(name + value);
        }
    }
}
