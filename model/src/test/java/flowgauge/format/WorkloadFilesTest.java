package flowgauge.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flowgauge.input.InputException;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** AQMs, workloads and requirements in a scenario, and the files that it may name. */
class WorkloadFilesTest {
    private static final String NETWORK = "hosts: [a, b]\nlinks: [{between: [a, b]}]\n";
    private static final String SIZES =
            "flows: [{type: arrivals, from: a, to: b, load: 1Mbps, size: {distribution: empirical, file: data}}]";

    @TempDir
    private Path folder;

    private Scenario read(String yaml, String data) throws IOException {
        Files.writeString(folder.resolve("data"), data.replace("/", "\n"));
        return ScenarioFile.read(Files.writeString(folder.resolve("net.yaml"), NETWORK + yaml))
                .scenario();
    }

    @Test
    void everyKeyIsWrittenAndReadBack() throws IOException {
        Scenario scenario = read("""
                defaults: {tcp: {variant: bbr, ecn: true}}
                ports:
                  - from: a
                    to: b
                    weight: 3
                    queue: {scheduler: wfq, children: [{class: 1, mark: 20}, {class: 2, codel: {target: 1ms}}, {fqCodel: {flows: 8}}]}
                flows:
                  - {type: transfer, from: a, to: b, size: 5GB, start: 2s, tcp: {ecn: false}, require: {transferTime: 9s}}
                  - {type: arrivals, from: a, to: b, load: 3Mbps, tcp: {variant: dctcp},
                     size: {distribution: empirical, points: [[10kB, 0.5], [1MB, 1]]}}
                  - {type: udp, from: a, to: b, rate: 1Mbps, require: {throughput: 950kbps, delay: 20ms, loss: 0.001}}
                """, "");

        assertThat(scenario.ports().get(0).queue().leaves())
                .extracting(Queue.Fifo::aqm)
                .containsExactly(
                        new Aqm.StepMarking(20), new Aqm.CoDel(0.001, 0.1), new Aqm.FqCoDel(Aqm.CoDel.DEFAULT, 8));
        assertThat(((Traffic.Arrivals) scenario.flows().get(1).traffic()).size().mean())
                .isEqualTo(257_500);
        assertThat(ScenarioFile.parse("x.yaml", ScenarioFile.write(scenario)).scenario())
                .isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0/1000 50/3000 100/                       | 1250
            bytes,cdf/0,0/1000, 0.5/3000,1              | 1250
            0;0/1kB;0,5//3kB;1 # the largest            | 1250
            1 1 0/1 1 0.5/3 1 1                         | 2190
            """)
    void readsSizesInEachForm(String data, double mean) throws IOException {
        assertThat(((Traffic.Arrivals) read(SIZES, data).flows().get(0).traffic())
                        .size()
                        .mean())
                .isEqualTo(mean);
    }

    @Test
    void readsAListOfTransfers() throws IOException {
        Scenario scenario = read("transfers: data", "Src;Dst;Size;Start (ms);name/a;b;1500;2,5;/b;a;2MB;1s;big");

        assertThat(scenario.flows())
                .extracting(
                        Flow::name,
                        Flow::from,
                        flow -> ((Traffic.Transfer) flow.traffic()).sizeBytes(),
                        Flow::startSeconds)
                .containsExactly(tuple("t1", "a", 1500L, 0.0025), tuple("big", "b", 2_000_000L, 1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIZES           | 0 0/1000 0.9                              | data:2 | must reach 1
            SIZES           | 0 0/1000 0.5/500 1                        | data   | point 3
            SIZES           | 0 0/1000 1 1                              | data:2 | every row
            transfers: data | from,to,size,start_s/a,c,1,1              | data:2 | no host 'c'
            transfers: data | from,to,size,start/a,b,1,1                | data:2 | start_s
            transfers: data | from,to,size,start_s,dscp/a,b,1,1,4       | data:1 | 'dscp'
            defaults: {queue: {mark: 5, codel: {}}}                     | - | net.yaml:3 | mark or codel
            defaults: {tcp: {variant: dctcp, ecn: false}}               | - | net.yaml:3 | always uses ECN
            flows: [{from: a, to: b, require: {transferTime: 1s}}]      | - | net.yaml:3 | has no transferTime
            """)
    void refusesWithThePlaceAndTheMend(String yaml, String data, String place, String mend) {
        assertThatThrownBy(() -> read(yaml.equals("SIZES") ? SIZES : yaml, data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, mend);
    }
}
