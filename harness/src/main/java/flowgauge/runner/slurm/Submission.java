package flowgauge.runner.slurm;

import flowgauge.cache.ResultCache;
import flowgauge.engine.EngineException;
import flowgauge.process.ErrorLine;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import flowgauge.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sees a list of jobs through the cluster. A task's number is its job's place in the list. */
final class Submission {
    /** How long a network file system may take to show what a node has written. */
    private static final Duration FILE_DELAY = Duration.ofSeconds(90);

    /** How long Slurm's controller may be away, as during a restart. */
    private static final Duration OUTAGE = Duration.ofMinutes(10);

    private static final long LONGEST_PAUSE_MILLIS = 15_000;

    private final Cluster cluster;
    private final TaskFolder folder;
    private final List<Job> jobs;
    private final ResultCache cache;
    private final Runner.Listener listener;

    /** The Slurm id of each task that is submitted and not yet reported. */
    private final Map<Integer, String> open = new TreeMap<>();

    private final Map<Integer, Instant> overdueSince = new HashMap<>();
    private final Set<String> causesShown = new HashSet<>();
    private Instant lastContact = Instant.now();
    private int submitted;

    Submission(Cluster cluster, TaskFolder folder, List<Job> jobs, ResultCache cache, Runner.Listener listener) {
        this.cluster = cluster;
        this.folder = folder;
        this.jobs = jobs;
        this.cache = cache;
        this.listener = listener;
    }

    /** Returns when every job has been reported, having kept at most so many tasks in Slurm's queue. */
    void complete(int mostQueued) throws IOException, InterruptedException {
        int arraySize = Math.min(cluster.arrayLimit(), Math.max(1, mostQueued / 2));
        Instant started = Instant.now();
        while (submitted < jobs.size() || !open.isEmpty()) {
            try {
                submitMore(arraySize, mostQueued);
            } catch (EngineException refused) {
                if (submitted == 0) {
                    throw new EngineException(
                            EngineException.describe(refused) + "; check the --slurm options", refused);
                }
                // Slurm took the same options before, so this is a full queue or an outage.
                if (open.isEmpty()) {
                    bear(refused);
                }
            }
            // Every question loads the controller, so a long campaign asks less often.
            Thread.sleep(Math.min(
                    LONGEST_PAUSE_MILLIS,
                    500 + Duration.between(started, Instant.now()).toMillis() / 20));
            if (!open.isEmpty()) {
                poll();
            }
        }
    }

    private void submitMore(int arraySize, int mostQueued) throws IOException {
        int count = Math.min(arraySize, jobs.size() - submitted);
        while (count > 0 && open.size() + count <= mostQueued) {
            for (int task = submitted; task < submitted + count; task++) {
                folder.offer(task, jobs.get(task), cache.folder());
            }
            String array = cluster.submit(folder, submitted, count);
            for (int index = 0; index < count; index++) {
                open.put(submitted++, array + "_" + index);
            }
            count = Math.min(arraySize, jobs.size() - submitted);
        }
    }

    private void bear(EngineException trouble) {
        if (Instant.now().isAfter(lastContact.plus(OUTAGE))) {
            throw trouble;
        }
    }

    private void poll() throws IOException {
        Map<String, TaskState> states;
        try {
            states = cluster.states();
            lastContact = Instant.now();
        } catch (EngineException away) {
            bear(away);
            return;
        }
        // Files are read second: a task that Slurm calls finished has written its own by then.
        Set<Integer> ended = folder.ended();
        // With several partitions a reason may hold for only one of them, which a task that runs disproves.
        boolean anyRuns =
                states.values().stream().anyMatch(state -> state.name().equals("RUNNING"));
        for (Map.Entry<Integer, String> task : new TreeMap<>(open).entrySet()) {
            TaskState state = states.get(task.getValue());
            if (state != null && state.isHopeless() && !anyRuns) {
                throw new EngineException("Slurm will never start task " + task.getValue() + " (" + state.reason()
                        + "); change the --slurm options");
            } else if (state != null && state.isHeldAfterFailure()) {
                cluster.cancel(task.getValue());
                report(task.getKey(), death(task.getValue(), "NODE_FAIL"));
            } else if (state == null || state.isFinal()) {
                settle(task.getKey(), task.getValue(), state, ended.contains(task.getKey()));
            } else if (state.isStalled() && causesShown.add(state.cause())) {
                listener.notice("Slurm holds back task " + task.getValue() + " (" + state.cause()
                        + (state.cause().equals("BeginTime") ? ", as after a requeue" : "")
                        + "); Flowgauge waits, and Ctrl-C cancels its tasks");
            }
        }
    }

    /** Reports a task that Slurm is done with, unless its files may still be on their way. */
    private void settle(int task, String id, @Nullable TaskState state, boolean ended) throws IOException {
        Failure own = ended ? folder.failure(task) : null;
        boolean stopped = state != null && !Set.of("COMPLETED", "FAILED").contains(state.name());
        if (cache.find(jobs.get(task).key()) != null) {
            folder.clear(task, id);
            report(task, null);
        } else if (own != null && !stopped) {
            report(task, own);
        } else if (state != null && !state.name().equals("COMPLETED")) {
            report(task, death(id, state.name()));
        } else if (state == null && !Files.exists(folder.log(id))) {
            // Slurm keeps no record of an array's task that was cancelled before it started.
            report(task, death(id, "CANCELLED"));
        } else if (Instant.now()
                .isAfter(overdueSince
                        .computeIfAbsent(task, first -> Instant.now())
                        .plus(FILE_DELAY))) {
            report(
                    task,
                    ended
                            ? Failure.error("Slurm task " + id + " finished, but its result is not in " + cache.folder()
                                    + "; set FLOWGAUGE_CACHE to a folder that the nodes share")
                            : death(id, "LOST"));
        }
    }

    private Failure death(String id, String state) {
        Path log = folder.log(id);
        boolean logged = Files.exists(log);
        String mend =
                switch (state) {
                    case "TIMEOUT" -> "raise --slurm-time";
                    case "OUT_OF_MEMORY" -> "raise --slurm-memory";
                    case "FAILED" ->
                        logged ? "see its log" : "it wrote no log, so check that the nodes share the run folder";
                    default -> "run the same command again to repeat it";
                };
        String line = ErrorLine.of(log, log);
        return Failure.error("Slurm task " + id + " ended as " + state + (line.isEmpty() ? "" : " (" + line + ")")
                + "; " + mend + (logged ? "\n  log: " + log : ""));
    }

    private void report(int task, @Nullable Failure failure) {
        open.remove(task);
        overdueSince.remove(task);
        listener.ended(jobs.get(task), failure);
    }
}
