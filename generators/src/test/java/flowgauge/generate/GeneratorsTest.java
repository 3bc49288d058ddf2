package flowgauge.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratorsTest {
    static List<String> kinds() {
        return Generators.all().stream().map(Generator::kind).toList();
    }

    /** Takes a kind and options as in {@code tree seed=2 max-depth=3}. */
    static Scenario generate(String words) {
        List<String> parts = List.of(words.split(" ", -1));
        Map<String, String> options = new HashMap<>();
        parts.stream().skip(1).map(part -> part.split("=", 2)).forEach(pair -> options.put(pair[0], pair[1]));
        return Generators.generate(parts.get(0), options);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void writesAScenarioThatReadsBackEqual(String kind) {
        for (String options : List.of("", " scheduler=priority buffer=64kB seed=7")) {
            Scenario scenario = generate(kind + options);
            assertThat(ScenarioFile.parse("x.yaml", ScenarioFile.write(scenario))
                            .scenario())
                    .isEqualTo(scenario);
            assertThat(generate(kind + options)).isEqualTo(scenario);
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void takesTheCommonOptions(String kind) {
        Scenario scenario = generate(
                kind
                        + " rate=1Gbps delay=2us buffer=77 window=9 variant=cubic loss=0.01 host-jitter=3us seed=5 scheduler=fifo");
        assertThat(scenario.links()).anyMatch(link -> link.settings().rateBps() == 1e9);
        assertThat(scenario.links())
                .allMatch(link -> link.settings().delaySeconds() == 2e-6
                        && link.settings().loss() == 0.01);
        assertThat(scenario.defaults().queue()).isEqualTo(Queue.fifo(Limit.frames(77)));
        assertThat(scenario.defaults().tcp())
                .isEqualTo(TcpSettings.DEFAULT.withWindow(9).withVariant(TcpSettings.Variant.CUBIC));
        assertThat(scenario.defaults().hostJitterSeconds()).isEqualTo(3e-6);
        assertThat(scenario.run().seed()).isEqualTo(5);
    }

    @Test
    void delaysOnlyTheWayToTheFarServer() {
        assertThat(generate("line far-delay=4ms").ports()).containsExactly(PortOverride.delay("sw1", "srv", 0.004));
        assertThat(generate("dumbbell far-delay=4ms pairs=3").ports())
                .containsExactly(PortOverride.delay("sw2", "srv2", 0.002), PortOverride.delay("sw2", "srv3", 0.004));
    }

    @Test
    void hasThePapersFlows() {
        assertThat(ends(generate("dumbbell cross-traffic=true"))).isEqualTo("cli1>srv1:0 cli2>srv2:0 srv2>cli1:0");
        Scenario chain = generate("daisy-chain");
        assertThat(ends(chain))
                .isEqualTo("pc2>pc3:1 pc0>pc5:1 pc5>pc0:1 pc1>pc2:2 pc2>pc3:2 pc3>pc4:2 pc4>pc1:0 pc0>pc5:0");
        assertThat(chain.defaults().queue().leaves()).extracting(Queue::weight).containsExactly(5.0, 1.0, 2.0);
    }

    private static String ends(Scenario scenario) {
        return scenario.flows().stream()
                .map(flow -> flow.from() + ">" + flow.to().get(0) + ":" + flow.trafficClass())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aParkingLotsShortFlowsCrossOneTrunkEach() {
        assertThat(Network.of(generate("parking-lot hops=4")).flows())
                .extracting(flow -> flow.routes().get(0).hops())
                .containsExactly(6, 3, 3, 3, 3);
    }

    @Test
    void treesKeepToTheirFiveParameters() {
        for (int seed = 1; seed <= 30; seed++) {
            Scenario tree = generate("tree max-depth=3 min-leaves=2 max-leaves=5 min-flows=1 max-flows=3 seed=" + seed);
            assertThat(tree.links())
                    .hasSize(tree.hosts().size() + tree.switches().size() - 1);
            assertThat(tree.links().stream()
                            .collect(Collectors.groupingBy(link -> link.b(), Collectors.counting()))
                            .values())
                    .hasSize(tree.switches().size())
                    .allMatch(children -> children >= 2 && children <= 5);
            assertThat(tree.flows().stream()
                            .collect(Collectors.groupingBy(Flow::from, Collectors.counting()))
                            .values())
                    .hasSize(tree.hosts().size())
                    .allMatch(sent -> sent <= 3);
            assertThat(Network.of(tree).flows())
                    .allMatch(flow ->
                            flow.from() != flow.to() && flow.routes().get(0).hops() <= 6);
        }
    }

    @Test
    void aSeedKeepsItsMeaningBetweenReleases() {
        assertThat(ends(generate("tree max-depth=1 seed=3")))
                .isEqualTo("h1>h8:0 h2>h4:0 h3>h2:0 h4>h8:0 h5>h8:0 h6>h3:0 h7>h4:0 h8>h2:0");
        assertThat(generate("tree seed=1").links())
                .isNotEqualTo(generate("tree seed=2").links());
    }

    @Test
    void aFatTreeSpreadsAPermutationOverItsCores() {
        Scenario tree = generate("fat-tree k=6");
        assertThat(tree.switches()).hasSize(45);
        assertThat(tree.links()).hasSize(162);
        assertThat(Network.of(tree).flows())
                .extracting(RoutedFlow::to)
                .hasSize(54)
                .doesNotHaveDuplicates();
        assertThat(tree.flows().stream()
                        .flatMap(flow -> flow.paths().get(0).nodes().stream())
                        .filter(node -> node.startsWith("core"))
                        .distinct())
                .hasSizeGreaterThan(6);
    }

    @Test
    void lossyNetworksStayInTheirRegime() {
        for (int seed = 1; seed <= 300; seed++) {
            Network network = Network.of(generate("random regime=lossy scheduler=mixed seed=" + seed));
            Scenario scenario = network.scenario();
            assertThat(scenario.defaults().queue().leaves().get(0).limit().amount())
                    .isBetween(30L, 150L);
            assertThat(scenario.defaults().hostJitterSeconds()).isPositive();
            for (RoutedFlow flow : network.flows()) {
                Route route = flow.routes().get(0);
                assertThat(IntStream.range(0, route.hops())
                                .mapToDouble(hop -> 2
                                        * network.ports()
                                                .get(route.port(hop))
                                                .link()
                                                .delaySeconds())
                                .sum())
                        .isBetween(0.001, 0.2);
            }
            assertThat(Workload.frameHopsPerSecond(network)
                            * (scenario.run().warmupSeconds() + scenario.run().durationSeconds()))
                    .isBetween(700e3, 800e3);
        }
    }

    @Test
    void lossFreeNetworksCannotLoseAFrame() {
        for (int seed = 1; seed <= 100; seed++) {
            assertThat(Network.of(generate("random scheduler=mixed seed=" + seed))
                            .ports())
                    .allMatch(port -> port.link().loss() == 0
                            && port.queue().leaves().stream()
                                    .allMatch(fifo -> fifo.limit().isUnlimited()));
        }
    }

    @Test
    void anOptionLeavesTheOtherDrawsAlone() {
        Scenario drawn = generate("random regime=lossy seed=4");
        Scenario set = generate("random regime=lossy seed=4 buffer=500 variant=reno");
        assertThat(set.links()).isEqualTo(drawn.links());
        assertThat(ends(set)).isEqualTo(ends(drawn));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            dumbell                                        | did you mean 'dumbbell'?
            line rat=1Mbps                                 | did you mean 'rate'?
            line rate=100                                  | rate: '100' has no unit
            line rate=0                                    | rate must be from 1bps
            line buffer=0                                  | buffer: limit must be at least 1
            line loss=1                                    | loss must be a probability
            line weights=1,0                               | weights: must be at most 64 positive numbers
            line seed=-1                                   | seed: must be from 0 to
            tree min-leaves=9                              | min-leaves: 9 is above max-leaves, which is 8
            tree min-leaves=1 max-leaves=1                 | fewer than two hosts
            tree max-depth=60 min-leaves=40 max-leaves=50  | over 1000000 nodes
            tree min-flows=2000000 max-flows=2000000       | over the limit of 2000000
            fat-tree k=5                                   | k: must be even
            fat-tree k=128 flows-per-host=4                | over the limit of 2000000
            """)
    void refusesBadOptions(String words, String message) {
        assertThatThrownBy(() -> generate(words))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
