package flowgauge.process;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import flowgauge.cache.CacheHome;
import flowgauge.engine.EngineException;
import flowgauge.files.Folders;
import flowgauge.input.TextHash;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.zip.CRC32C;

/** Compiles a program once for all threads and processes that share a cache. */
public final class BuildCache {
    /** A file lock belongs to the whole JVM, so its threads take turns here first. */
    private static final Lock TURN = new ReentrantLock();

    private final Path home;
    private final Locking locking;

    public BuildCache(Path home) {
        this(home, BuildCache::lock);
    }

    BuildCache(Path home, Locking locking) {
        this.locking = locking;
        this.home = home.toAbsolutePath();
    }

    /** Returns the one in the user's cache. */
    public static BuildCache standard() {
        return new BuildCache(CacheHome.folder().resolve("builds"));
    }

    /**
     * Returns a built file, and builds it if need be. A failed build leaves its folder and logs until the next try.
     *
     * @param product the name of the file that the recipe makes
     * @param key all that the file depends on, such as a hash of its source and the versions of its libraries
     */
    public Path get(String product, List<String> key, Recipe recipe) {
        String name = product + "-" + TextHash.of(key.toArray());
        Path built = home.resolve(name).resolve(product);
        if (isWhole(built)) {
            return built;
        }
        try {
            TURN.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EngineException("interrupted while waiting for " + product + " to be built", e);
        }
        try (FileChannel lock =
                FileChannel.open(Files.createDirectories(home).resolve(name + ".lock"), CREATE, WRITE)) {
            // Without locks, as on some NFS and Lustre mounts, each process builds in a folder of its own.
            String partial = name + (locking.lock(lock) ? "" : "-" + UUID.randomUUID()) + ".partial";
            if (!isWhole(built)) {
                build(recipe, home.resolve(partial), built);
            }
            return built;
        } catch (IOException e) {
            throw new EngineException(
                    "cannot build " + product + " in " + home + " (" + e.getMessage()
                            + "); set FLOWGAUGE_CACHE to a folder with room that you may write to",
                    e);
        } finally {
            TURN.unlock();
        }
    }

    private static boolean lock(FileChannel file) throws IOException {
        try {
            file.lock();
            return true;
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return false;
        }
    }

    private static void build(Recipe recipe, Path partial, Path built) throws IOException {
        Path product = partial.resolve(built.getFileName());
        Path target = Objects.requireNonNull(built.getParent());
        Folders.delete(partial);
        recipe.build(Files.createDirectories(partial));
        Files.writeString(checksumFile(product), checksum(product));
        try {
            if (Files.exists(target) && !isWhole(built)) {
                Folders.delete(target);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!isWhole(built)) {
                throw e;
            }
            // Another process was first, and its product may be running.
            Folders.delete(partial);
        }
    }

    /** A file that was damaged since it was built is built again. */
    private static boolean isWhole(Path built) {
        try {
            return Files.readString(checksumFile(built)).equals(checksum(built));
        } catch (IOException e) {
            return false;
        }
    }

    private static Path checksumFile(Path built) {
        return built.resolveSibling("checksum");
    }

    private static String checksum(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        sum.update(Files.readAllBytes(file));
        return sum.getValue() + (Files.isExecutable(file) ? " executable\n" : "\n");
    }

    /** Waits for a file's lock, and returns false if its file system has none. */
    @FunctionalInterface
    interface Locking {
        boolean lock(FileChannel file) throws IOException;
    }

    /** Makes the product in an empty folder, which is renamed afterwards. */
    @FunctionalInterface
    public interface Recipe {
        void build(Path folder) throws IOException;
    }
}
