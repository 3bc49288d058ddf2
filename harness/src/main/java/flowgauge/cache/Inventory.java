package flowgauge.cache;

import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Lists and prunes a cache's entries. Other commands may use the cache meanwhile. */
public record Inventory(ResultCache cache) {
    /** A draft this old belongs to a writer that was killed. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    /** Only files named as the cache names them are ever deleted, since its folder may be one of the user's. */
    private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{32}\\.zip");

    private static final Pattern DRAFT = Pattern.compile("\\.[-0-9a-f]{36}\\.tmp");

    /** One stored run. */
    public record Entry(Path file, String engine, long bytes, Instant used) {}

    /** Returns the entries, the most recently used first. */
    public List<Entry> entries() throws IOException {
        return files(ENTRY);
    }

    /** Deletes the entries last used before a time, then the least recently used beyond a size; returns them. */
    public List<Entry> prune(Instant usedBefore, double mostBytes) throws IOException {
        List<Entry> removed = new ArrayList<>();
        long bytes = 0;
        for (Entry entry : entries()) {
            bytes += entry.bytes();
            if (entry.used().isBefore(usedBefore) || bytes > mostBytes) {
                Files.deleteIfExists(entry.file());
                removed.add(entry);
            }
        }
        for (Entry draft : files(DRAFT)) {
            if (draft.used().isBefore(Instant.now().minus(ABANDONED))) {
                Files.deleteIfExists(draft.file());
            }
        }
        return removed;
    }

    private List<Entry> files(Pattern own) throws IOException {
        return Folders.files(cache.folder()).stream()
                .filter(file -> file.getNameCount() == cache.folder().getNameCount() + 2
                        && own.matcher(file.getFileName().toString()).matches())
                .map(file -> new Entry(
                        file,
                        cache.folder().relativize(file).getName(0).toString(),
                        file.toFile().length(),
                        Instant.ofEpochMilli(file.toFile().lastModified())))
                .sorted(Comparator.comparing(Entry::used).reversed())
                .toList();
    }
}
