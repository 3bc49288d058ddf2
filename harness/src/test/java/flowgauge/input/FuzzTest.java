package flowgauge.input;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.allocation.TrafficMatrix;
import flowgauge.engine.EngineException;
import flowgauge.engine.Run;
import flowgauge.external.ResultFile;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generators;
import flowgauge.importer.Importers;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a parser is given, it returns something sound or refuses with one line. */
class FuzzTest {
    private static final String REPETITA = """
            NODES 2
            label x y
            a 0 0
            b 1 0
            EDGES 2
            label src dest weight bw delay
            e0 0 1 10 1000000 1500
            e1 1 0 20 500000 1500
            """;

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertReadsBack(Scenario scenario) {
        String yaml = ScenarioFile.write(scenario);
        try {
            assertThat(ScenarioFile.write(ScenarioFile.parse("again", yaml).scenario()))
                    .isEqualTo(yaml);
        } catch (InputException e) {
            throw new AssertionError("cannot read what was written: " + e.getMessage(), e);
        }
    }

    @Test
    void scenarios() throws IOException {
        String sample = """
                hosts: [a, b]
                switches: [{name: s, processing: 5us}, {name: t, profile: {like: netgear-gs108v2, queueSize: 30}}]
                defaults: {tcp: {window: 14, mss: 1460B, rto: 1s}, queue: {limit: 64kB, red: {min: 5, max: 15}}}
                links: [{between: [a, s], rate: 10Mbps, loss: 0.005, weight: 2}, {between: [s, t]}, {between: [t, b]}]
                ports: [{from: s, to: t, queue: {scheduler: wfq, children: [{class: 0, weight: 5, shape: 2Mbps}, {limit: 9}]}}]
                flows:
                  - {from: a, to: b, start: 1s, stop: 3s, paths: [{path: [a, s, t, b], weight: 3}]}
                  - {type: udp, from: a, to: [b], rate: 1Mbps, frame: 200B, burst: 1s, idle: 2s}
                run: {warmup: 2s, duration: 5s, seed: 1, replications: 2}
                """;
        Fuzzer.check(
                sample,
                InputException.class,
                text -> assertReadsBack(ScenarioFile.parse("f", text).scenario()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "60kB",
                "{distribution: exponential, mean: 60kB}",
                "{distribution: pareto, mean: 200kB, shape: 1.5}",
                "{distribution: power-tail, mean: 60kB, shape: 1.4, phases: 10}"
            })
    void distributions(String sample) throws IOException {
        String around =
                "{hosts: [a, b], links: [{between: [a, b]}], flows: [{type: onoff, from: a, to: b, idle: 1s, size: %s}]}";
        SplittableRandom random = new SplittableRandom(1);
        Fuzzer.check(sample, InputException.class, text -> {
            Scenario scenario = ScenarioFile.parse("f", around.formatted(text)).scenario();
            assertReadsBack(scenario);
            Traffic.OnOff sources = (Traffic.OnOff) scenario.flows().get(0).traffic();
            assertThat(sources.size().sample(random)).isBetween(0.0, Double.MAX_VALUE);
        });
    }

    @Test
    void suites() throws IOException {
        String sample = """
                models: [flow-ack]
                run: {warmup: 1s}
                groups:
                  - name: g
                    generate: {kind: dumbbell, pairs: 2, weights: "1,2"}
                    set: {flows.0.tcp.window: 30}
                    sweep: {far-delay: [1ms], seed: 1..2}
                    budget: {mean: 0.03}
                    trace: 10ms
                """;
        Fuzzer.check(
                sample,
                InputException.class,
                text -> SuiteReader.cases(file("s.yaml", text).toString()).stream()
                        .limit(2)
                        .forEach(
                                each -> assertThat(each.network().get().flows()).isNotEmpty()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                REPETITA,
                "3 2\na 1.5 2\nb 3 4\nc 5 6\na b 5 Mbps delay='2ms'\nb c {'loss': 0.1, 'weight': 2} # c\n",
                "3 1 2\n0\n0 1 25Gbps 1us 0\n0 2 1e9 0.001ms 0.01\n",
                "META (\nunit = MBITPERSEC\n)\nNODES (\na ( 1 2 )\nb\n)\nLINKS (\nl ( a b ) 5 0 1 0 ( 7 1 )\n)\n"
                        + "DEMANDS (\nd ( a b ) 1 2 3\n)\n",
                "<network><nodes><node id='a'><coordinates><x>1</x><y>2</y></coordinates></node><node id='b'/></nodes>"
                        + "<links><link><source>a</source><target>b</target><setupCost>1</setupCost></link></links></network>",
                "{\"graph\": {\"demands\": {\"0\": {\"1\": 5}}}, \"nodes\": [{\"id\": 0, \"pos\": [1, 2]}, {\"id\": 1, \"type\": \"host\"}],\n"
                        + "\"links\": [{\"source\": 0, \"target\": 1, \"dist\": 9, \"bw\": {\"value\": 1, \"unit\": \"G\"}}]}",
                "from;to;rate (Mb/s);delay;km;loss;weight;label\na;b;2,5;50 us;;0,5%;3;\nb;c;;;400;;1;2x OC-3\n",
                "graph [ directed 1 node [ id 0 label \"a&#252;\" lat 47 lon 8 ] node [ id 1 lat 48 lon 9 ]\n"
                        + "edge [ source 0 target 1 LinkSpeedRaw 1.E+09 weight 2 ] edge [ source 1 target 0 label \"10 Gb/s\" dist 9 ] ]",
                "<graphml><key id='d' for='edge' attr.name='delay_ms'><default>2</default></key><graph><node id='0'/><node id='1'/>\n"
                        + "<edge source='0' target='1'><data key='d'>1.5</data></edge></graph></graphml>"
            })
    void topologies(String sample) throws IOException {
        Fuzzer.check(
                sample,
                InputException.class,
                text -> assertReadsBack(Importers.read(file("net", text), Map.of("all-pairs", "true"))
                        .scenario()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DEMANDS 2\nlabel src dest bw\nd0 0 1 2500\nd1 1 0 10\n",
                "2\n0 1 3 100 5000 2\n1 0 3 100 9 2.5\n"
            })
    void demands(String sample) throws IOException {
        Path graph = file("net", REPETITA);
        Fuzzer.check(
                sample,
                InputException.class,
                text -> assertReadsBack(Importers.read(
                                graph, Map.of("demands", file("d", text).toString()))
                        .scenario()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"from,to,rate (Mbps)\na,b,1.5\nb,a,\"2,000.5\"\n", "Mbps;a;b\na;;1,5\nb;2 kbps;-\n"})
    void matrices(String sample) throws IOException {
        Fuzzer.check(
                sample,
                InputException.class,
                text -> assertThat(TrafficMatrix.parse("m", text, "", List.of("a", "b"))
                                .demands())
                        .allMatch(demand -> demand.rateBps() > 0 && Double.isFinite(demand.rateBps())));
    }

    @Test
    void simulatorResults() throws IOException {
        Network network = Network.of(Generators.generate("line", Map.of()));
        Run run = Run.of(network.scenario().run()).withTrace(3);
        String sample = """
                flowgauge-result 1
                flow 0 throughput_bps 6.7e7 rtt_s 0.0025 loss 0.01
                port 3 utilisation 0.98 queue_frames 7.2 loss 0
                trace window_segments 0 1 2
                active 0.5 0.5
                counter events 120345
                note any text
                seconds 1.25
                end
                """;
        Fuzzer.check(
                sample,
                EngineException.class,
                text -> Fuzzer.assertSound(
                        ResultFile.read(file("result.txt", text), network, run).build()));
    }
}
