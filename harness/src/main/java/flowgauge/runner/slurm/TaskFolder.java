package flowgauge.runner.slurm;

import flowgauge.files.AtomicFile;
import flowgauge.files.Json;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shared folder through which a command hands numbered tasks to the nodes, and hears how they ended. */
record TaskFolder(Path path) {
    private static final int VERSION = 1;
    private static final String ENDED = ".ended";

    /** A job, and the cache that is to hold its result. */
    record Ticket(int version, Job job, Path cache) {}

    void offer(int task, Job job, Path cache) throws IOException {
        Json.MAPPER
                .writerWithDefaultPrettyPrinter()
                .writeValue(ticketFile(task).toFile(), new Ticket(VERSION, job, cache.toAbsolutePath()));
    }

    Ticket ticket(int task) throws IOException {
        Ticket ticket = Json.MAPPER.readValue(Files.readAllBytes(ticketFile(task)), Ticket.class);
        if (ticket.version() != VERSION) {
            throw new IOException(ticketFile(task) + " is from another version of Flowgauge");
        }
        return ticket;
    }

    private Path ticketFile(int task) {
        return path.resolve(task + ".json");
    }

    /** Forgets how an earlier try ended, since Slurm runs a requeued task again under the same number. */
    void begin(int task) throws IOException {
        Files.deleteIfExists(path.resolve(task + ENDED));
    }

    /** Records a task's end, with the reason if its result is not in the cache. */
    void end(int task, @Nullable Failure failure) throws IOException {
        AtomicFile.write(path.resolve(task + ENDED), Json.MAPPER.writeValueAsString(failure));
    }

    /** Lists the folder once, which a network file system bears better than a question for each task. */
    Set<Integer> ended() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ENDED))
                    .map(name -> Integer.valueOf(name.substring(0, name.length() - ENDED.length())))
                    .collect(Collectors.toSet());
        }
    }

    /** Returns why an ended task failed, or null. */
    @Nullable
    Failure failure(int task) throws IOException {
        return Json.MAPPER.readValue(Files.readAllBytes(path.resolve(task + ENDED)), Failure.class);
    }

    /** Returns the file to which Slurm sends a task's output, given its id there, such as {@code 17_3}. */
    Path log(String slurmId) {
        return path.resolve(slurmId + ".log");
    }

    /** Removes the files of a task that succeeded, whose own logs are with its case. */
    void clear(int task, String slurmId) {
        Stream.of(ticketFile(task), path.resolve(task + ENDED), log(slurmId))
                .forEach(file -> file.toFile().delete());
    }
}
