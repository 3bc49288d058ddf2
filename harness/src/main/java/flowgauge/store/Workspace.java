package flowgauge.store;

import flowgauge.files.FileNames;
import flowgauge.files.Folders;
import flowgauge.files.OwnFiles;
import flowgauge.input.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A folder that one command has claimed for its run. The run is made in a draft, so an earlier one stays until the end. */
public final class Workspace implements Closeable {
    /** Marks a folder as a run's even if the run was killed, and carries the lock. */
    private static final String MARKER = ".flowgauge";

    private static final String OWN_CACHE = ".flowgauge-runs";
    private static final List<String> OUTPUTS = List.of(
            RunFolder.RUN_FILE,
            "flows.csv",
            "summary.csv",
            "sizes.csv",
            "summary.md",
            "junit.xml",
            "report.html",
            "plots",
            RunFolder.CASES);

    private final Path path;
    private final OwnFiles files;
    private final FileChannel marker;

    private Workspace(OwnFiles files, FileChannel marker) {
        this.path = files.folder();
        this.files = files;
        this.marker = marker;
    }

    /** Makes a new folder under {@code results/runs}, or among the temporary files where that cannot be written. */
    public static Path newFolder(String title, Instant now) throws IOException {
        String name = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
                        .withZone(ZoneOffset.UTC)
                        .format(now) + "-" + FileNames.safe(title);
        try {
            Path runs = Files.createDirectories(Path.of("results", "runs"));
            return Files.exists(runs.resolve(name))
                    ? Files.createTempDirectory(runs, name + "-")
                    : Files.createDirectory(runs.resolve(name));
        } catch (IOException readOnly) {
            return Files.createTempDirectory("flowgauge-" + name + "-");
        }
    }

    /** Claims a folder, unless that would lose an input or a file of the user's and {@code force} is off. */
    public static Workspace claim(Path path, List<Path> inputs, boolean force) throws IOException {
        OwnFiles files = new OwnFiles(path, force);
        if (!force && !Files.exists(path.resolve(MARKER))) {
            for (String output : OUTPUTS) {
                if (Files.exists(path.resolve(output))) {
                    throw new InputException(path + ": is not a run folder, and its " + output
                            + " would be overwritten; choose another --out, or add --force");
                }
            }
        }
        for (Path input : inputs) {
            if (!force && files.replaces(input, OUTPUTS)) {
                throw new InputException(
                        input
                                + ": is an input of this run, and would be lost with the earlier run; choose another --out, or add --force");
            }
        }
        files.check(OUTPUTS);
        Files.createDirectories(path);
        Workspace claimed = new Workspace(
                files, FileChannel.open(path.resolve(MARKER), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        if (!claimed.lock()) {
            claimed.marker.close();
            throw new InputException(path + ": another run is writing there; wait for it or choose another --out");
        }
        Folders.delete(claimed.ownCache());
        Folders.delete(claimed.draft());
        Files.createDirectory(claimed.draft());
        return claimed;
    }

    private boolean lock() {
        try {
            return marker.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    public Path path() {
        return path;
    }

    /** Returns where to write the run. */
    public Path draft() {
        return path.resolve(OwnFiles.DRAFT);
    }

    /** Puts the draft in the place of the earlier run. */
    public void commit() throws IOException {
        files.commit(draft(), OUTPUTS);
    }

    /** Returns a place for a cache that lasts as long as this run. */
    public Path ownCache() {
        return path.toAbsolutePath().resolve(OWN_CACHE);
    }

    @Override
    public void close() throws IOException {
        try (marker) {
            Folders.delete(ownCache());
            Folders.delete(draft());
        }
    }
}
