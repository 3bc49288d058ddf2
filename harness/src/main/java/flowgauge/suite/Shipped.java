package flowgauge.suite;

import flowgauge.files.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The YAML files that are packed into the jar, as paths that read like any other. */
public final class Shipped {
    private Shipped() {}

    /** Returns the shipped suites, by name. */
    public static SortedMap<String, Path> suites() {
        return filesIn("/flowgauge/suites");
    }

    /** Returns the shipped recordings, by the name of the engine that made them. */
    public static SortedMap<String, Path> recordings() {
        return filesIn("/flowgauge/results/recorded");
    }

    private static synchronized SortedMap<String, Path> filesIn(String resource) {
        SortedMap<String, Path> byName = new TreeMap<>();
        URL url = Shipped.class.getResource(resource);
        try {
            if (url != null) {
                Path folder = open(url.toURI()).toRealPath();
                for (Path file : Folders.files(folder)) {
                    String name = file.getFileName().toString();
                    if (folder.equals(file.getParent()) && name.endsWith(".yaml")) {
                        byName.put(name.substring(0, name.length() - ".yaml".length()), file);
                    }
                }
            }
            return byName;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path open(URI uri) throws IOException {
        try {
            return Path.of(uri);
        } catch (FileSystemNotFoundException notYetOpen) {
            // The jar stays open for the rest of the process, as its paths are read lazily.
            return FileSystems.newFileSystem(uri, Map.of()).provider().getPath(uri);
        }
    }
}
