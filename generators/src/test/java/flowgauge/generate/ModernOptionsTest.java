package flowgauge.generate;

import static flowgauge.generate.GeneratorsTest.generate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModernOptionsTest {
    @ParameterizedTest
    @MethodSource("flowgauge.generate.GeneratorsTest#kinds")
    void everyKindTakesTcpAndAqmOptions(String kind) {
        Network network = Network.of(
                generate(kind + " scheduler=wfq aqm=mark:7 ecn=true rto=200ms ack-every=2 initial-window=10"));

        assertThat(network.ports())
                .filteredOn(port -> !network.isHost(port.from()))
                .flatExtracting(port -> port.queue().leaves())
                .extracting(Queue.Fifo::aqm)
                .containsOnly(new Aqm.StepMarking(7));
        assertThat(network.scenario().defaults().tcp())
                .extracting(
                        TcpSettings::ecn, TcpSettings::rtoSeconds, TcpSettings::ackEvery, TcpSettings::initialWindow)
                .containsExactly(true, 0.2, 2, 10);
    }

    @Test
    void aMixKeepsTheNetworkAndDrawsEveryDiscipline() {
        List<Scenario> drawn = IntStream.range(0, 30)
                .mapToObj(seed -> generate("random regime=lossy scheduler=mixed mix=all seed=" + seed))
                .toList();

        assertThat(drawn.get(3).links())
                .isEqualTo(
                        generate("random regime=lossy scheduler=mixed seed=3").links());
        assertThat(drawn)
                .extracting(
                        each -> each.defaults().queue().leaves().get(0).aqm().kind())
                .contains(Aqm.Kind.values());
        assertThat(drawn)
                .allSatisfy(each -> assertThat(ScenarioFile.parse("x", ScenarioFile.write(each))
                                .scenario())
                        .isEqualTo(each));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fat-tree flows-per-host=3", "tree max-depth=2", "dumbbell pairs=4"})
    void theDrawnTransfersLoadTheBusiestLinkAsAsked(String kind) {
        Network network = Network.of(generate(kind + " load=0.6 sizes=20kB transfers=100000"));
        Run run = Run.of(network.scenario().run());
        double[] bits = new double[network.ports().size()];
        for (Transfers.Transfer transfer : Transfers.of(network, run)) {
            Route route = network.flows().get(transfer.flow()).routes().get(transfer.route());
            for (int hop = 0; transfer.measured() && hop < route.hops(); hop++) {
                bits[route.port(hop)] += 8.0 * (transfer.sizeBytes() + 14 * 78);
            }
        }

        assertThat(Arrays.stream(bits).max().orElseThrow() / run.durationSeconds() / 100e6)
                .isCloseTo(0.6, within(0.03));
    }

    @Test
    void anIncastIsManyHostsAnsweringOneAtOnce() {
        Map<Double, List<Flow>> byStart =
                generate("fat-tree flows-per-host=0 incast=6 incasts=4 incast-size=3kB").flows().stream()
                        .collect(Collectors.groupingBy(Flow::startSeconds));

        assertThat(byStart).containsOnlyKeys(2.0, 3.25, 4.5, 5.75).allSatisfy((start, flows) -> {
            assertThat(flows).extracting(Flow::from).hasSize(6).doesNotHaveDuplicates();
            assertThat(flows).extracting(Flow::to).containsOnly(flows.get(0).to());
            assertThat(flows).extracting(Flow::traffic).containsOnly(new Traffic.Transfer(TcpSettings.DEFAULT, 3000));
        });
    }

    @Test
    void aFileOfSizesIsFoundBesideTheSuite(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("sizes.txt"), "0 0\n4000 100\n");

        Scenario scenario = Generators.generate("dumbbell", Map.of("load", "0.5", "sizes", "sizes.txt"), folder);

        assertThat(((Traffic.Arrivals) scenario.flows().get(0).traffic()).size().mean())
                .isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            line aqm=mark                 | mark:20
            line aqm=pie                  | fq-codel
            line rto=0s                   | rto must be
            tree load=50                  | 0.5 for 50%
            tree sizes=1kB                | give load too
            tree load=0.5 sizes=pareto:1kB | pareto:100kB:1.5
            fat-tree incast=16            | has 16 hosts
            """)
    void refusesWithTheMend(String words, String mend) {
        assertThatThrownBy(() -> generate(words))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(mend);
    }
}
