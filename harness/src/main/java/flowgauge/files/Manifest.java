package flowgauge.files;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The files in a folder that Flowgauge wrote, each with the checksums that it may have. A hidden file there holds them. */
final class Manifest {
    private static final String FILE = ".flowgauge-files";

    /** What the first release, which kept no manifest, wrote beside its report. */
    private static final Pattern EARLY = Pattern.compile(
            "report\\.html|run\\.json|(flows|summary)\\.csv|summary\\.md|junit\\.xml"
                    + "|plots/(?<plot>[^/]+)\\.(svg|png|pdf|csv)|cases/[^/]+/(scenario\\.yaml|results\\.json|[^/]+/seed--?\\d+/.+)");

    /** Copying a folder gives its files times in any order. */
    private static final long COPYING_MILLIS = 10_000;

    private final Path folder;
    private final Map<String, Set<String>> checksums = new TreeMap<>();

    private Manifest(Path folder) {
        this.folder = folder;
    }

    static Manifest read(Path folder) throws IOException {
        Manifest manifest = new Manifest(folder);
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            manifest.adoptEarlyReport();
            return manifest;
        }
        for (String line : text(folder.resolve(FILE)).lines().toList()) {
            String[] parts = line.split(" ", 2);
            if (parts.length == 2 && !parts[1].matches("/.*|(.*/)?\\.\\.(/.*)?|.*\\x00.*")) {
                manifest.add(parts[1], parts[0]);
            }
        }
        return manifest;
    }

    /** The report was written last, so a newer file has been changed or added since. */
    private void adoptEarlyReport() throws IOException {
        Path report = folder.resolve("report.html");
        if (!text(report).contains(" Flowgauge</title>")) {
            return;
        }
        String plots = text(folder.resolve("plots/index.csv"));
        boolean run = Files.exists(folder.resolve("run.json"));
        for (Path file : Folders.files(folder)) {
            String name = nameOf(folder, file);
            Matcher early = EARLY.matcher(name);
            if (early.matches()
                    && file.toFile().lastModified() <= report.toFile().lastModified() + COPYING_MILLIS
                    && (early.group("plot") == null
                            ? run || file.equals(report)
                            : isIndexed(early.group("plot"), plots))) {
                add(name, checksum(file));
            }
        }
    }

    private static boolean isIndexed(String plot, String index) {
        return index.startsWith("plot,title,caption") && (plot.equals("index") || index.contains("\n" + plot + ","));
    }

    private static String text(Path file) throws IOException {
        return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
    }

    static String nameOf(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    static String checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) + ":"
                    + Long.toHexString(in.getChecksum().getValue());
        }
    }

    List<String> names() {
        return List.copyOf(checksums.keySet());
    }

    boolean lists(String name) {
        return checksums.containsKey(name);
    }

    /** Tells whether a file is as Flowgauge wrote it. */
    boolean isIntact(String name) throws IOException {
        Path file = folder.resolve(name);
        return lists(name)
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && checksums.getOrDefault(name, Set.of()).contains(checksum(file));
    }

    void add(String name, String checksum) {
        checksums.computeIfAbsent(name, absent -> new TreeSet<>()).add(checksum);
    }

    void remove(String name) {
        checksums.remove(name);
    }

    void write() throws IOException {
        StringBuilder text = new StringBuilder();
        checksums.forEach((name, sums) -> sums.forEach(sum -> text.append(sum + " " + name + "\n")));
        AtomicFile.write(folder.resolve(FILE), text.toString());
    }
}
