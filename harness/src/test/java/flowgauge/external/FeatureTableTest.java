package flowgauge.external;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Examples;
import flowgauge.engine.Engines;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the table in docs/agreement.md true. */
class FeatureTableTest {
    private static final String ON_OFF = "type: onoff, size: 1kB, idle: 1s";
    private static final String RED = "red: {min: 1, max: 5}";
    private static final Map<String, String> SCENARIOS = Map.ofEntries(
            entry(
                    "newreno, sack, UDP, RED, ackEvery: 2, start and stop, link loss",
                    flow(
                                    "tcp: {ackEvery: 2}, start: 1s, stop: 3s}, {from: a, to: b, tcp: {variant: sack}}, {from: a, to: b, type: udp, rate: 1Mbps")
                            + "ports: [{from: s, to: b, loss: 0.01, rate: 3Mbps, queue: {" + RED + "}}]"),
            entry("reno", flow("tcp: {variant: reno}")),
            entry("cubic", flow("tcp: {variant: cubic}")),
            entry("bbr", flow("tcp: {variant: bbr}")),
            entry("dctcp", flow("tcp: {variant: dctcp}")),
            entry("ecn with sack", flow("tcp: {variant: sack, ecn: true}")),
            entry("mark", flow("tcp: {variant: sack, ecn: true}") + "ports: [{from: s, to: b, queue: {mark: 5}}]"),
            entry("codel", port("queue: {codel: {}}")),
            entry("fqCodel", port("queue: {fqCodel: {}}")),
            entry(
                    "transfer, arrivals",
                    flow("type: arrivals, load: 1Mbps, size: {distribution: empirical, points: [[9kB, 1]]}")),
            entry("Any rto", flow("tcp: {rto: 200ms}")),
            entry("ackEvery above 2", flow("tcp: {ackEvery: 4}")),
            entry("Any initialWindow", flow("tcp: {initialWindow: 10}")),
            entry("Frames above 1538 bytes", flow("tcp: {mss: 8960B}")),
            entry("ON/OFF TCP", flow(ON_OFF)),
            entry("ON/OFF TCP with cubic", flow(ON_OFF + ", tcp: {variant: cubic}")),
            entry("On/off UDP", flow("type: udp, rate: 1Mbps, burst: 1s, idle: 1s")),
            entry("Multicast", flow("type: udp, rate: 1Mbps").replace("to: b", "to: [b, c]")),
            entry("Multipath", flow("paths: [{path: [a, s, b]}, {path: [a, b]}]")),
            entry("hostJitter", flow("class: 0") + "defaults: {hostJitter: 1ms}"),
            entry("A limit in bytes", port("queue: {limit: 64kB}")),
            entry(
                    "Priority, wfq and shape, nested",
                    port("queue: {scheduler: priority, children: [{scheduler: wfq, children: [{shape: 1Mbps}]}]}")),
            entry("RED under a scheduler", port("queue: {scheduler: priority, children: [{" + RED + "}]}")),
            entry("Switch profiles", flow("class: 0").replace("[s]", "[{name: s, profile: 3com-3cgsu08}]")));

    @Test
    void anEngineRefusesExactlyWhatTheTableSays() throws IOException {
        List<List<String>> rows = Files.readAllLines(Examples.ROOT.resolve("docs/agreement.md")).stream()
                .dropWhile(line -> !line.startsWith("| Feature"))
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Stream.of(line.replace("`", "").substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
        List<String> engines = rows.get(0);
        List<List<String>> features = rows.subList(2, rows.size());

        assertThat(features).extracting(row -> row.get(0)).containsExactlyInAnyOrderElementsOf(SCENARIOS.keySet());
        for (List<String> row : features) {
            Network network = ScenarioFile.parse("feature.yaml", SCENARIOS.get(row.get(0)));
            for (int column = 1; column < engines.size(); column++) {
                for (String engine : engines.get(column).split(", ", -1)) {
                    assertThat(Engines.refusals(Engines.named(engine), network).isEmpty())
                            .as("%s can express %s", engine, row.get(0))
                            .isEqualTo(!row.get(column).equals("no"));
                }
            }
        }
    }

    private static String flow(String settings) {
        return """
                hosts: [a, b, c]
                switches: [s]
                links: [{between: [a, s]}, {between: [s, b]}, {between: [s, c]}, {between: [a, b], weight: 9}]
                """ + "flows: [{from: a, to: b, " + settings + "}]\n";
    }

    private static String port(String settings) {
        return flow("class: 0") + "ports: [{from: s, to: b, " + settings + "}]";
    }
}
