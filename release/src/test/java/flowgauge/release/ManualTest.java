package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and the public API is what it says. */
class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)");

    @Test
    void everyLinkHasItsTarget() throws IOException {
        List<Path> pages = new ArrayList<>(Folders.files(Shell.ROOT.resolve("docs")));
        pages.removeIf(file -> !file.toString().endsWith(".md"));
        pages.add(Shell.ROOT.resolve("README.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line ->
                        line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void everyPackageButThePromisedOnesIsMarkedInternal() throws IOException {
        List<String> open = new ArrayList<>();
        for (String module : List.of("model", "generators", "harness")) {
            for (Path file : Folders.files(Shell.ROOT.resolve(module + "/src/main/java"))) {
                if (file.endsWith("package-info.java")
                        && !Files.readString(file).contains("@ApiStatus.Internal")) {
                    open.add(file.getParent().getFileName().toString());
                }
            }
        }
        assertThat(open).containsExactlyInAnyOrder("scenario", "routing", "engine", "units", "format", "input");
    }
}
