package flowgauge.external.ns2;

import static flowgauge.external.Samples.RECORDED;
import static flowgauge.external.Samples.RECORDED_RUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.external.ResultFile;
import flowgauge.external.Samples;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ns2EngineTest {
    @TempDir
    Path folder;

    @Test
    void readsTheResultOfARealRun() throws IOException {
        Result result = ResultFile.read(Samples.resource("ns2/result.txt"), RECORDED, RECORDED_RUN)
                .build();

        assertThat(result.throughputBps(1)).isEqualTo(384_500);
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isEqualTo(0.097856);
        assertThat(result.get(FlowMetric.RTT, 2)).isNaN();
        assertThat(result.activeDistribution()).containsExactly(new double[] {0.51072, 0.48928}, within(1e-9));
        assertThat(result.trace().values(Trace.Series.WINDOW, 1)).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flows: [{name: f, from: a, to: c, tcp: {ackEvery: 3}}] | ackEvery above 2 (flow 'f')
            flows: [{name: f, type: onoff, from: a, to: c, size: 1kB, idle: 1s, tcp: {variant: cubic}}] | TCP cubic for ON/OFF sources (flow 'f')
            flows: [{name: f, type: transfer, from: a, to: c, size: 1kB, tcp: {variant: cubic}}] | TCP cubic for transfers (flow 'f')
            flows: [{name: f, from: a, to: c, tcp: {variant: dctcp}}] | TCP dctcp (flow 'f')
            ports: [{from: s1, to: s2, queue: {codel: {}}}] | CoDel (port s1->s2)
            ports: [{from: s1, to: s2, queue: {shape: 1Mbps, red: {min: 1, max: 5}}}] | RED under a scheduler or shaper (port s1->s2)
            ports: [{from: s1, to: s2, queue: {limit: 9kB, red: {min: 1, max: 5}}}] | RED with a limit in bytes (port s1->s2)
            """)
    void namesWhatItCannotExpress(String part, String refusal) {
        assertThat(new Ns2Engine().unsupported(Samples.bottleneck(part))).containsExactly(refusal);
    }

    @Test
    void saysHowToGetIt() {
        Engine engine = new Ns2Engine(Optional::empty);

        assertThat(engine.availability().found()).isFalse();
        assertThatThrownBy(() -> engine.run(RECORDED, RECORDED_RUN))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("apt install ns2");
    }

    @Test
    void anotherProgramCalledNsIsNotTakenForIt() throws IOException {
        Path other = Samples.script(folder.resolve("ns"), "echo 'usage: ns COMMAND'");

        assertThat(new Ns2Engine(() -> Optional.of(other)).availability().detail())
                .contains("is not ns-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo "Scheduler: Event UID not valid!" >&2; exit 1 | Event UID not valid! | stderr.log
            exec sleep 60                                      | timed out            | stderr.log
            printf "flowgauge-result 1\\nflow 0 throughput_bps 1" > result.txt | cut off | result.txt
            true                                               | wrote no result      | result.txt
            """)
    void aFailedRunNamesItsCauseAndFile(String behaviour, String cause, String file) throws IOException {
        Path ns = Samples.script(folder.resolve("ns"), "[ $1 = scenario.tcl ] || exec echo 2.35\n" + behaviour);
        Run run = RECORDED_RUN.withFolder(folder).withLimits(cause.equals("timed out") ? 0.2 : 60, 0);

        assertThatThrownBy(() -> new Ns2Engine(() -> Optional.of(ns)).simulate(RECORDED, run))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll(cause, folder.resolve(file).toString());
    }

    @Test
    void multipathDealsSegmentsByWeightAndTheirAcksRetraceThem() {
        Network network = ScenarioFile.parse("paths.yaml", """
                hosts: [a, b]
                switches: [s, t, u]
                defaults: {link: {rate: 10Mbps, delay: 1ms}}
                links: [{between: [a, s]}, {between: [s, t]}, {between: [s, u]}, {between: [u, t]}, {between: [t, b]}]
                flows:
                  - {from: a, to: b, tcp: {window: 1}, paths: [{path: [a, s, t, b], weight: 3}, {path: [a, s, u, t, b]}]}
                """);

        Result result =
                Live.engine("ns2").run(network, Run.of(network.scenario().run()));

        for (int back = 0; back < 2; back++) {
            assertThat(result.get(PortMetric.UTILISATION, 2 + back) / result.get(PortMetric.UTILISATION, 4 + back))
                    .isCloseTo(3, withinPercentage(2));
        }
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(3.25 * (0.002 + 1622 * 8 / 10e6), withinPercentage(0.1));
    }

    @Test
    void cubicFillsALinkAndSaysWhichCubicItIs() {
        Network network = Samples.bottleneck("flows: [{from: a, to: c, tcp: {variant: cubic, window: 100}}]");

        Result result =
                Live.engine("ns2").run(network, Run.of(network.scenario().run()));

        assertThat(result.throughputBps(0)).isCloseTo(2e6, withinPercentage(5));
        assertThat(result.get(FlowMetric.LOSS, 0)).isPositive();
        assertThat(result.notes()).anyMatch(note -> note.contains("Linux 2.6.22"));
    }

    @Test
    void countsPastTheFourGigabytesOfItsSink() {
        Network network = ScenarioFile.parse("fast.yaml", """
                hosts: [a, b]
                links: [{between: [a, b], rate: 10Gbps}]
                flows: [{from: a, to: b, tcp: {mss: 65000B}}]
                """);

        Result result =
                Live.engine("ns2").run(network, Run.of(network.scenario().run()));

        assertThat(result.throughputBps(0)).isCloseTo(1e10, withinPercentage(0.01));
    }
}
