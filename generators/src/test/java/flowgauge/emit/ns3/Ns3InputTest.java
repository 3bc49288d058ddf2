package flowgauge.emit.ns3;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ns3InputTest {
    private static String resource(String name) throws IOException {
        try (var in = Ns3InputTest.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void everyFeatureMatchesItsSnapshot(@TempDir Path folder) throws IOException {
        Network network = ScenarioFile.parse("features.yaml", resource("features.yaml"));
        Ns3Input.write(network, Run.of(network.scenario().run()).withTrace(0.5), false, folder);
        assertThat(Ns3Input.unsupported(network)).isEmpty();
        assertThat(Files.readString(folder.resolve(Ns3Input.SCENARIO))).isEqualTo(resource("features.txt"));
        assertThat(folder.resolve("run.sh")).isExecutable();
    }

    @Test
    void bundleHoldsEveryFileThatTheDriverIncludes() {
        Pattern include = Pattern.compile("#include \"([^/\"]+)\"");
        assertThat(Ns3Input.DRIVER.names().stream()
                        .flatMap(name ->
                                include.matcher(Ns3Input.DRIVER.text(name)).results())
                        .map(found -> found.group(1)))
                .isNotEmpty()
                .isSubsetOf(Ns3Input.DRIVER.names());
    }

    @Test
    void namesWhatItCannotExpress() {
        Network network = ScenarioFile.parse("test", """
                hosts: [a, b]
                switches: [{name: s, profile: netgear-gs108v2}]
                links: [{between: [a, s]}, {between: [s, b]}]
                flows: [{name: old, from: a, to: b, tcp: {variant: reno}}, {name: wide, from: a, to: b, tcp: {window: 400000}}]
                """);
        assertThat(Ns3Input.unsupported(network))
                .containsExactly(
                        "TCP reno (flow 'old')", "a switch profile (switch 's')", "a window above 500MB (flow 'wide')");
    }
}
