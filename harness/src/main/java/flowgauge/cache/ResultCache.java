package flowgauge.cache;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.AtomicFile;
import flowgauge.files.FileNames;
import flowgauge.files.Folders;
import flowgauge.files.Json;
import flowgauge.input.TextHash;
import flowgauge.routing.Network;
import flowgauge.store.StoredResult;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * One zip file for each simulator run, with its input, its logs and its result. An entry appears by an atomic rename
 * and is checked by the zip's CRCs when read, so commands may share a cache, and a damaged entry is only a miss.
 *
 * @param folder where the entries are
 */
public record ResultCache(Path folder) {
    /** Part of every key, so that entries of another format are never read. */
    private static final int FORMAT = 1;

    private static final String RESULT = "result.json";
    private static final String FILES = "files/";

    /** Larger files are raw output, which the result already sums up. */
    private static final long LARGEST_KEPT_BYTES = 8 << 20;

    /** Returns the user's cache. */
    public static ResultCache shared() {
        return new ResultCache(CacheHome.folder().resolve("runs"));
    }

    /** Returns the key of a run, given {@link Digest#ofScenario}. */
    public static String key(Engine engine, String scenarioDigest, Run run) {
        return FileNames.safe(engine.name()) + "/"
                + TextHash.of(
                        FORMAT,
                        engine.name(),
                        engine.fingerprint(),
                        scenarioDigest,
                        run.warmupSeconds(),
                        run.durationSeconds(),
                        run.seed(),
                        run.traceSeconds());
    }

    /** Tells whether entries can be added, making the folder if need be. */
    public boolean isWritable() {
        try {
            return Files.isWritable(Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns a stored result, or null if there is none that is whole. */
    public @Nullable Result find(String key) {
        return read(key, null);
    }

    /** Returns the stored result, its files restored to the run's folder; or else runs the engine and stores that. */
    public Result obtain(String key, Engine engine, Network network, Run run) {
        Path kept = run.folder();
        Result stored = read(key, kept != null && !Files.exists(kept) ? kept : null);
        if (stored != null) {
            return stored;
        }
        try {
            Path work = kept == null ? Files.createTempDirectory("flowgauge-") : kept;
            Result result = engine.run(network, run.withFolder(work));
            AtomicFile.write(entry(key), out -> pack(work, result, out));
            if (kept == null) {
                Folders.delete(work);
            }
            return result;
        } catch (IOException e) {
            throw new EngineException(
                    "cannot store a run in " + folder + " (" + e.getMessage()
                            + "); free some space or set FLOWGAUGE_CACHE, then run the same command again",
                    e);
        }
    }

    private Path entry(String key) {
        return folder.resolve(key + ".zip");
    }

    private static void pack(Path work, Result result, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Path file : Folders.files(work)) {
            if (Files.size(file) <= LARGEST_KEPT_BYTES) {
                zip.putNextEntry(
                        new ZipEntry(FILES + work.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
        // The result comes last, so whoever reads it has checked all the rest.
        zip.putNextEntry(new ZipEntry(RESULT));
        Json.MAPPER.writeValue(zip, StoredResult.of(result));
        zip.close();
    }

    private @Nullable Result read(String key, @Nullable Path restoreTo) {
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(entry(key))))) {
            for (ZipEntry part = zip.getNextEntry(); part != null; part = zip.getNextEntry()) {
                byte[] bytes = zip.readAllBytes();
                if (part.getName().equals(RESULT)) {
                    markUsed(entry(key));
                    return Json.MAPPER.readValue(bytes, StoredResult.class).toResult();
                } else if (restoreTo != null && part.getName().startsWith(FILES)) {
                    restore(restoreTo, part.getName().substring(FILES.length()), bytes);
                }
            }
            return null;
        } catch (IOException | IllegalArgumentException e) {
            return null;
        }
    }

    private static void restore(Path folder, String name, byte[] bytes) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        Path file = root.resolve(name).normalize();
        if (!file.startsWith(root)) {
            throw new IOException(name + " would land outside " + folder);
        }
        AtomicFile.write(file, out -> out.write(bytes));
        if (bytes.length > 1 && bytes[0] == '#' && bytes[1] == '!') {
            file.toFile().setExecutable(true, false);
        }
    }

    /** Pruning goes by this time. A cache that belongs to another user can still be read. */
    private static void markUsed(Path entry) {
        entry.toFile().setLastModified(System.currentTimeMillis());
    }
}
