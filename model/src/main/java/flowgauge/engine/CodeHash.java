package flowgauge.engine;

import flowgauge.input.TextHash;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** A hash of a Java engine's class files, for its fingerprint, so that no cached run outlives the code that made it. */
public final class CodeHash {
    /** Beside its own package, an engine's results depend on how values are drawn, when flows start, and TCP's constants. */
    private static final List<String> SHARED_CLASSES = List.of(
            "flowgauge/engine/Run.class",
            "flowgauge/engine/Transfers",
            "flowgauge/engine/CompletionTimes",
            "flowgauge/fluid/",
            "flowgauge/scenario/");

    private static final ClassValue<String> HASHES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> engine) {
            return read(engine);
        }
    };

    private CodeHash() {}

    /** Returns the hash of the classes in and below an engine's package. They are read once. */
    public static String of(Class<?> engine) {
        return HASHES.get(engine);
    }

    /** Returns the hash of a class's package without some of its subpackages, which it reads at every call. */
    public static String without(Class<?> member, String... subpackages) {
        return read(member, subpackages);
    }

    private static String read(Class<?> engine, String... leftOut) {
        try {
            URL location = engine.getProtectionDomain().getCodeSource().getLocation();
            return of(Path.of(location.toURI()), engine.getPackageName(), leftOut);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the hash of a package in a jar or a class folder. A jar lists its files' checksums, so none is unpacked. */
    static String of(Path classPathEntry, String packageName, String... leftOut) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        if (Files.isDirectory(classPathEntry)) {
            try (Stream<Path> files = Files.walk(classPathEntry)) {
                for (Path file : files.toList()) {
                    String name = classPathEntry.relativize(file).toString().replace('\\', '/');
                    if (decidesResults(name, packageName)) {
                        CRC32 crc = new CRC32();
                        crc.update(Files.readAllBytes(file));
                        checksums.put(name, crc.getValue());
                    }
                }
            }
        } else {
            try (ZipFile jar = new ZipFile(classPathEntry.toFile())) {
                jar.stream()
                        .filter(entry -> decidesResults(entry.getName(), packageName))
                        .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
            }
        }
        for (String part : leftOut) {
            checksums.keySet().removeIf(name -> name.contains("/" + part + "/"));
        }
        return TextHash.of(checksums.values().toString()).substring(0, 16);
    }

    private static boolean decidesResults(String name, String packageName) {
        return name.endsWith(".class")
                && (name.startsWith(packageName.replace('.', '/') + "/")
                        || SHARED_CLASSES.stream().anyMatch(name::startsWith));
    }
}
