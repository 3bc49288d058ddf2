package flowgauge.files;

import flowgauge.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces a command's earlier output in a folder, and nothing of the user's. The new files are made in a draft folder
 * and moved in when they are whole. Only files that Flowgauge wrote, and that nobody has changed, are replaced or
 * deleted. Other files stay; if one is in the way, the command is refused.
 *
 * @param force whether to replace even those
 */
public record OwnFiles(Path folder, boolean force) {
    /** The name of the draft folder of a command that has locked its folder. */
    public static final String DRAFT = ".flowgauge-draft";

    /** Writes a command's files into an empty folder. */
    @FunctionalInterface
    public interface Author {
        void writeInto(Path draft) throws IOException;
    }

    /** Writes files into a folder, making it if need be. Earlier ones in the subfolders that it writes are deleted. */
    public static void replace(Path folder, boolean force, Author author) throws IOException {
        new OwnFiles(folder, force).replace(List.of(), author);
    }

    /** Does the same, and deletes the earlier ones among the {@code outputs} even if it writes none of them. */
    public void replace(List<String> outputs, Author author) throws IOException {
        Path draft = Files.createDirectory(Files.createDirectories(folder).resolve(DRAFT + "-" + UUID.randomUUID()));
        try {
            author.writeInto(draft);
            try (Stream<Path> written = Files.list(draft)) {
                commit(
                        draft,
                        Stream.concat(outputs.stream(), written.map(each -> Manifest.nameOf(draft, each)))
                                .toList());
            }
        } finally {
            Folders.delete(draft);
        }
    }

    /** Returns a message with the paths that a draft's files will have in the end. */
    public static String withFinalPaths(String message) {
        return message.replaceAll("[/\\\\]" + Pattern.quote(DRAFT) + "[-0-9a-f]*", "");
    }

    /** Refuses now what {@link #commit} would refuse after long work, as far as that can be known. */
    public void check(List<String> outputs) throws IOException {
        Manifest manifest = Manifest.read(folder);
        for (String name : Stream.concat(outputs.stream(), earlier(manifest, outputs).stream())
                .toList()) {
            if (!Files.isDirectory(folder.resolve(name))) {
                requireReplaceable(manifest, name);
            }
        }
    }

    /** Tells whether {@link #commit} would replace or delete a file. */
    public boolean replaces(Path file, List<String> outputs) throws IOException {
        return Files.isRegularFile(file)
                && Files.isDirectory(folder)
                && file.toRealPath().startsWith(folder.toRealPath())
                && earlier(Manifest.read(folder), outputs)
                        .contains(Manifest.nameOf(folder.toRealPath(), file.toRealPath()));
    }

    /** Moves a draft's files in, and deletes the earlier ones among the {@code outputs}, which are files and subfolders. */
    public void commit(Path draft, List<String> outputs) throws IOException {
        Manifest manifest = Manifest.read(folder);
        List<String> earlier = earlier(manifest, outputs);
        Map<String, String> written = new LinkedHashMap<>();
        for (Path file : Folders.files(draft)) {
            String name = Manifest.nameOf(draft, file);
            Path target = folder.resolve(name);
            if (!Files.isRegularFile(target) || Files.mismatch(file, target) >= 0) {
                requireReplaceable(manifest, name);
            }
            written.put(name, Manifest.checksum(file));
        }
        List<String> stale =
                earlier.stream().filter(name -> !written.containsKey(name)).toList();
        for (String name : stale) {
            requireReplaceable(manifest, name);
        }
        // While the files move, the manifest allows both versions, so that a command killed here can be repeated.
        written.forEach(manifest::add);
        manifest.write();
        for (String name : written.keySet()) {
            Files.createDirectories(folder.resolve(name).toAbsolutePath().getParent());
            Files.move(draft.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String name : stale) {
            delete(folder.resolve(name));
        }
        earlier.forEach(manifest::remove);
        written.forEach(manifest::add);
        manifest.write();
    }

    private static List<String> earlier(Manifest manifest, List<String> outputs) {
        return manifest.names().stream()
                .filter(name -> outputs.contains(name.split("/", 2)[0]))
                .toList();
    }

    private void requireReplaceable(Manifest manifest, String name) throws IOException {
        Path file = folder.resolve(name);
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !manifest.isIntact(name)) {
            throw new InputException(file
                    + (manifest.lists(name)
                            ? ": was changed after Flowgauge wrote it"
                            : ": was not written by Flowgauge")
                    + ", and would be lost; move it, choose another folder, or add --force");
        }
    }

    /** Deletes a file, and the subfolders that this leaves empty. */
    private void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Path parent = file.getParent();
        while (parent != null
                && !parent.equals(folder)
                && !Files.isSymbolicLink(parent)
                && parent.toFile().delete()) {
            parent = parent.getParent();
        }
    }
}
