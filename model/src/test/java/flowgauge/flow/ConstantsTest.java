package flowgauge.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstantsTest {
    @TempDir
    private Path folder;

    private Engine engine(String text) throws IOException {
        return Engines.named("flow:" + Files.writeString(folder.resolve("mine.yaml"), text));
    }

    @Test
    void theShippedFileDefinesEveryConstant() {
        for (Constant constant : Constant.values()) {
            Constants.Definition definition = Constants.shipped().definition(constant);
            assertThat(definition.meaning()).as("%s", constant).isNotEmpty();
            assertThat(definition.most() - definition.least()).isFinite().isPositive();
        }
    }

    @Test
    void aWrittenFileChangesThePrediction() throws IOException {
        Network network = ScenarioFile.parse("lossy.yaml", """
                hosts: [a, b]
                links: [{between: [a, b], rate: 10Gbps, delay: 200ms, loss: 0.00001}]
                flows: [{from: a, to: b, tcp: {window: 100000, variant: cubic}}]
                """);
        Run run = Run.of(network.scenario().run());
        Constants shipped = Constants.shipped();
        Engine own = engine(shipped.with(Constant.CUBIC_GAIN, 1.1 * shipped.of(Constant.CUBIC_GAIN))
                .write("a test"));
        assertThat(own.name()).endsWith("mine.yaml");
        assertThat(own.run(network, run).throughputBps(0))
                .isCloseTo(1.1 * new FlowEngine().run(network, run).throughputBps(0), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            constants: {cubic.gian: {value: 1}}             | did you mean 'cubic.gain'
            constants: {cubic.gain: {value: 99, most: 100}} | must be from
            constants: {cubic.gain: {least: 1}}             | value
            {version: 2, constants: {}}                   | version
            """)
    void aBadFileIsRefusedAtItsPlace(String text, String message) {
        assertThatThrownBy(() -> engine(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mine.yaml")
                .hasMessageContaining(message);
    }

    @Test
    void thePublishedModelsHaveNoConstants() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "constants: {}");
        assertThatThrownBy(() -> Engines.named("flow-ack:" + file)).hasMessageContaining("has no option");
    }
}
