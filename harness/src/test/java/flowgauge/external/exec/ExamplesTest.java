package flowgauge.external.exec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.cli.Examples;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Live;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/own-model.md. */
class ExamplesTest {

    private static Network network(String flows) {
        return ScenarioFile.parse("test", """
                hosts: [a, b, c]
                switches: [s, t]
                defaults: {link: {delay: 0s}, tcp: {window: 10000}}
                links: [{between: [a, s]}, {between: [b, s], delay: 20ms}, {between: [s, c], rate: 10Mbps},
                        {between: [s, t]}, {between: [t, c], rate: 1Mbps}]
                flows: [%s]
                """.formatted(flows));
    }

    private static Result run(Engine engine, String flows) {
        Network network = network(flows);
        return engine.run(network, Run.of(network.scenario().run()));
    }

    private static Engine example(String path) {
        Live.require(Program.find("python3").isPresent(), "Python 3 is not installed");
        return Engines.named("exec:" + Examples.ROOT.resolve("examples").resolve(path));
    }

    private static Engine simGrid() {
        Live.require(
                Files.exists(Path.of("/usr/include/simgrid/s4u.hpp")),
                "SimGrid is not installed: apt install libsimgrid-dev");
        return example("simgrid/lv08");
    }

    @Test
    void tenLinesShareEqually() {
        assertThat(run(example("equal-shares.py"), "{from: a, to: c}, {from: b, to: c}")
                        .throughputBps(1))
                .isEqualTo(5e6);
    }

    @Test
    void idlePathsTimeEachTransfer() {
        String transfer = "{type: transfer, from: b, to: c, size: 146kB, start: 3s}";
        assertThat(run(example("idle-paths.py"), transfer).transferSeconds()[0])
                .isCloseTo(0.06 + 100 * 1538 * 8 / 10e6, withinPercentage(0.001));
        assertThatThrownBy(() -> run(example("equal-shares.py"), transfer)).isInstanceOf(RefusalException.class);
    }

    /** LV08 gives shares inversely to a route's latency plus 20537 bytes' time on each of its links. */
    @Test
    void simGridWeighsFlowsAsLv08Does() {
        Result result = run(simGrid(), "{from: a, to: c}, {from: b, to: c}");
        double near = 20537 * 8 * (1 / 100e6 + 1 / 10e6);
        assertThat(result.throughputBps(1)).isCloseTo(10e6 * near / (2 * near + 0.02), withinPercentage(0.1));
        assertThat(result.throughputBps(0) + result.throughputBps(1)).isCloseTo(10e6, withinPercentage(0.1));
    }

    @Test
    void simGridCountsCrossTrafficWindowsAndPinnedRoutes() {
        Result result = run(simGrid(), """
                {from: a, to: c}, {from: c, to: a}, {from: a, to: c, path: [a, s, t, c]}, {from: b, to: a, tcp: {window: 2}},
                {type: udp, from: a, to: b, rate: 3Mbps}
                """);
        assertThat(result.throughputBps(0)).isCloseTo(10e6 / 1.05, withinPercentage(0.1));
        assertThat(result.throughputBps(2)).isCloseTo(1e6, withinPercentage(0.1));
        assertThat(result.throughputBps(3)).isCloseTo(2 * 1538 * 8 / 0.04, withinPercentage(0.1));
        assertThat(result.throughputBps(4)).isCloseTo(3e6, withinPercentage(0.1));
        assertThatThrownBy(() -> run(simGrid(), "{type: udp, from: a, to: [b, c], rate: 1Mbps}"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("multicast");
    }

    @Test
    void theManualsJavaEngineCompilesAndLoads(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Examples.ROOT.resolve("docs/own-model.md"));
        Path source = Files.writeString(
                folder.resolve("WireSpeed.java"),
                manual.split("```java\n", 2)[1].split("```", 2)[0]);
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services")).resolve(Engine.class.getName()),
                "example.WireSpeed");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Engine.class.getClassLoader())) {
            assertThat(ServiceLoader.load(Engine.class, loader))
                    .filteredOn(engine -> engine.name().equals("wire-speed"))
                    .singleElement()
                    .satisfies(
                            engine -> assertThat(run(engine, "{from: a, to: c}").throughputBps(0))
                                    .isEqualTo(10e6));
        }
    }
}
