package flowgauge.external.ns3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.emit.ns3.Ns3Input;
import flowgauge.engine.EngineException;
import flowgauge.engine.Live;
import flowgauge.process.BuildCache;
import flowgauge.process.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finds ns-3 in folders that are laid out like source builds, though their files are empty. */
class InstallationTest {
    private static final Flavour DRIVER = new Flavour.Driver(false);

    private Path root;

    @BeforeEach
    void makeRoot(@TempDir Path folder) throws IOException {
        Live.require(Program.find("c++").isPresent(), "there is no C++ compiler");
        root = Files.createDirectory(folder.resolve("my ns-3"));
    }

    private Installation built(String pattern) throws IOException {
        return built("build", pattern);
    }

    private Installation built(String folder, String pattern) throws IOException {
        Path headers = Files.createDirectories(root.resolve(folder + "/include/ns3"));
        Files.writeString(headers.resolve("simulator.h"), "#error these headers are broken\n#include <absent>\n");
        Path lib = Files.createDirectories(root.resolve(folder + "/lib"));
        for (String module : List.of("core", "network", "internet", "point-to-point", "traffic-control")) {
            Files.writeString(lib.resolve(pattern.replace("*", module)), "");
        }
        return Installation.find(root.toString());
    }

    @Test
    void takesTheFastestProfileAndItsVersion() throws IOException {
        Installation debug = built("libns3.42-*-debug.so");
        Installation optimized = built("libns3.42-*-optimized.so");
        assertThat(optimized.availability().version()).isEqualTo("3.42");
        assertThat(optimized.availability().detail()).endsWith("libns3.42-core-optimized.so");
        assertThat(optimized.fingerprint(Ns3Input.DRIVER))
                .startsWith("3.42")
                .isNotEqualTo(debug.fingerprint(Ns3Input.DRIVER));
    }

    @Test
    void findsLibrariesWhereSemBuildsThem() throws IOException {
        built("libns3.42-*-debug.so");
        assertThat(built("build/optimized", "libns3.42-*.so").availability().detail())
                .endsWith("build/optimized/lib/libns3.42-core.so");
    }

    @Test
    void buildScriptCompilesAgainOnlyForAnotherNs3(@TempDir Path work) throws IOException {
        built("one", "libns3.42-*.so");
        built("two", "libns3.48-*.so");
        Ns3Input.BUILD.copyTo(work);
        Files.writeString(work.resolve("main.cc"), "");
        Files.writeString(work.resolve("cxx"), "echo $1 >>calls; touch main; chmod +x main");
        for (String tree : List.of("one", "one", "two", "two")) {
            new Program("build.sh", List.of("sh", "build.sh"), work)
                    .environment("NS3_ROOT", root.resolve(tree).toString())
                    .environment("CXX", "sh cxx")
                    .run();
        }
        assertThat(Files.readAllLines(work.resolve("calls"))).containsExactly("-std=c++20", "-std=c++2b");
    }

    @Test
    void saysWhatIsMissing() throws IOException {
        assertThat(Installation.find(root.toString()).availability().detail())
                .startsWith("NS3_ROOT (" + root + ") holds no built ns-3");
        assertThat(built("libns3.30-*-debug.so").availability().detail()).contains("too old");
        built("libns3-dev-*-default.so");
        Files.delete(root.resolve("build/lib/libns3-dev-internet-default.so"));
        assertThatThrownBy(() -> DRIVER.compiled(Installation.find(root.toString()), new BuildCache(root)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("build ns-3 with its internet module");
    }

    @Test
    void failedCompilationGivesTheCompilersLineAndLog() throws IOException {
        Installation broken = built("libns3.40-*-default.so");
        assertThatThrownBy(() -> DRIVER.compiled(broken, new BuildCache(root.resolve("cache"))))
                .hasMessageContainingAll(
                        "compiling the driver for ns-3 3.40", "these headers are broken", "stderr.log");
    }
}
