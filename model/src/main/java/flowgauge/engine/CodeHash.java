package flowgauge.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A hash of a Java engine's class files, for its fingerprint, so that no cached run outlives the code that made it. */
public final class CodeHash {
    /** Beside its own package, an engine's results depend on how values are drawn and when flows start. */
    private static final List<String> SHARED_CLASSES =
            List.of("flowgauge/engine/Run.class", "flowgauge/scenario/Distribution");

    private static final ClassValue<String> HASHES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> engine) {
            return read(engine);
        }
    };

    private CodeHash() {}

    /** Returns the hash of the classes in and below an engine's package. They are read once. */
    public static String of(Class<? extends Engine> engine) {
        return HASHES.get(engine);
    }

    private static String read(Class<?> engine) {
        try {
            URL location = engine.getProtectionDomain().getCodeSource().getLocation();
            return of(Path.of(location.toURI()), engine.getPackageName());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the hash of a package in a jar or a class folder. */
    static String of(Path classPathEntry, String packageName) throws IOException {
        if (Files.isDirectory(classPathEntry)) {
            return ofTree(classPathEntry, packageName);
        }
        try (FileSystem jar = FileSystems.newFileSystem(classPathEntry)) {
            return ofTree(jar.getPath("/"), packageName);
        }
    }

    private static String ofTree(Path root, String packageName) throws IOException {
        MessageDigest digest = sha256();
        try (Stream<Path> files = Files.walk(root)) {
            List<String> names = files.map(
                            file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> decidesResults(name, packageName))
                    .sorted()
                    .toList();
            for (String name : names) {
                digest.update(Files.readAllBytes(root.resolve(name)));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    private static boolean decidesResults(String name, String packageName) {
        return name.endsWith(".class")
                && (name.startsWith(packageName.replace('.', '/') + "/")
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
