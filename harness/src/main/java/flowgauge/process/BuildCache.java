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
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.zip.CRC32C;

/** Compiles a program once for all threads and processes that share a cache. */
public final class BuildCache {
    /** A file lock belongs to the whole JVM, so its threads take turns here first. */
    private static final Lock TURN = new ReentrantLock();

    private final Path home;

    public BuildCache(Path home) {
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
            lock.lock();
            if (!isWhole(built)) {
                build(recipe, product, home.resolve(name + ".partial"), home.resolve(name));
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

    private static void build(Recipe recipe, String product, Path partial, Path target) throws IOException {
        Folders.delete(partial);
        recipe.build(Files.createDirectories(partial));
        Files.writeString(checksumFile(partial.resolve(product)), checksum(partial.resolve(product)));
        Folders.delete(target);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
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

    /** Makes the product in an empty folder, which is renamed afterwards. */
    @FunctionalInterface
    public interface Recipe {
        void build(Path folder) throws IOException;
    }
}
