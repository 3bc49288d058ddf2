package flowgauge.packet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A hash of the simulator's class files, so that no cached run outlives the code that made it. */
final class CodeHash {
    /** Beside its own package, the simulator's results depend on how values are drawn and when flows start. */
    private static final List<String> SHARED_CLASSES =
            List.of("flowgauge/engine/Run.class", "flowgauge/scenario/Distribution");

    static final String OF_THIS_BUILD = ofThisBuild();

    private CodeHash() {}

    private static String ofThisBuild() {
        try {
            return of(Path.of(CodeHash.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the hash of the classes in a jar or a class folder. */
    static String of(Path classPathEntry) throws IOException {
        if (Files.isDirectory(classPathEntry)) {
            return ofTree(classPathEntry);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classPathEntry)) {
            return ofTree(jar.getPath("/"));
        }
    }

    private static String ofTree(Path root) throws IOException {
        MessageDigest digest = sha256();
        try (Stream<Path> files = Files.walk(root.resolve("flowgauge"))) {
            List<String> names = files.map(
                            file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(CodeHash::decidesResults)
                    .sorted()
                    .toList();
            for (String name : names) {
                digest.update(Files.readAllBytes(root.resolve(name)));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    private static boolean decidesResults(String name) {
        return name.endsWith(".class")
                && (name.startsWith("flowgauge/packet/")
                        || SHARED_CLASSES.stream().anyMatch(name::startsWith));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
