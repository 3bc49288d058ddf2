package flowgauge.emit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.emit.ns2.Ns2Writer;
import flowgauge.emit.omnetpp.NedWriter;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a change to a template, renew a snapshot with {@code flowgauge emit every-feature.yaml}. */
class TemplateSnapshotTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "ar-EG", "tr-TR"})
    void theFilesAreTheSameInEveryLocale(String language) throws IOException, URISyntaxException {
        Network network = ScenarioFile.read(resource("every-feature.yaml"));
        Run run = Run.of(network.scenario().run());
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            Ns2Writer.write(network, run, folder.resolve("ns2"));
            NedWriter.write(network, run, folder.resolve("omnetpp"));
        } finally {
            Locale.setDefault(before);
        }

        for (String file : new String[] {"ns2/scenario.tcl", "omnetpp/Scenario.ned", "omnetpp/omnetpp.ini"}) {
            assertThat(folder.resolve(file)).hasSameBinaryContentAs(resource(file));
        }
        assertThat(folder.resolve("ns2/run.sh")).isExecutable();
        assertThat(folder.resolve("omnetpp/compile.sh")).isExecutable();
    }

    @Test
    void fifosAndPrioritiesNeedNothingCompiled() throws IOException {
        Network network = ScenarioFile.parse("fifo.yaml", """
                hosts: [a, b]
                defaults: {hostJitter: 1ms}
                links: [{between: [a, b], rate: 7Mbps, loss: 0.01}]
                ports: [{from: a, to: b, queue: {scheduler: priority, children: [{class: 0, red: {min: 1, max: 9}}, {}]}}]
                flows: [{from: a, to: b}, {type: udp, from: a, to: b, rate: 1Mbps, class: 1}]
                """);

        NedWriter.write(network, Run.of(network.scenario().run()), folder);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("Parts.ned", "Scenario.ned", "omnetpp.ini", "run.sh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fqCodel: {} | newreno | fq-codel
            limit: 5    | bbr     | bbr
            """)
    void aTemplateStopsAtAKindThatItDoesNotKnow(String queue, String variant, String kind) {
        Network network = ScenarioFile.parse("new.yaml", """
                hosts: [a, b]
                links: [{between: [a, b]}]
                ports: [{from: a, to: b, queue: {%s}}]
                flows: [{from: a, to: b, tcp: {variant: %s}}]
                """.formatted(queue, variant));
        Run run = Run.of(network.scenario().run());

        assertThatThrownBy(() -> Ns2Writer.write(network, run, folder)).hasStackTraceContaining("has no " + kind);
        assertThatThrownBy(() -> NedWriter.write(network, run, folder)).hasStackTraceContaining("has no " + kind);
    }

    private static Path resource(String name) throws URISyntaxException {
        return Path.of(TemplateSnapshotTest.class.getResource(name).toURI());
    }
}
