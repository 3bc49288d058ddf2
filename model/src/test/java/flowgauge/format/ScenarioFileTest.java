package flowgauge.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFileTest {
    private static final String EVERYTHING = """
            version: 1
            name: everything
            hosts: [a, b, c]
            switches:
              - s1
              - {name: s2, processing: 5us}
              - {name: s3, profile: netgear-gs108v2}
              - {name: s4, profile: {like: 3com-3cgsu08, form: round, latency: 3us}}
            defaults:
              link: {rate: 1Gbps}
              queue: {limit: 40}
              tcp: {variant: sack, rto: 200ms}
              hostJitter: 12us
            links:
              - {between: [a, s1]}
              - {between: [b, s1]}
              - {between: [s1, s2], rate: 10Mbps, delay: 1ms, loss: 0.005}
              - {between: [s2, c]}
              - {between: [s1, s3], weight: 2.5}
              - {between: [s3, s2]}
            ports:
              - {from: s2, to: c, delay: 3ms, queue: {limit: 64KiB, red: {min: 5, max: 15}}}
              - {from: a, to: s1, queue: {shape: 5Mbps}}
              - from: s1
                to: s2
                queue:
                  scheduler: priority
                  children:
                    - {class: 0, limit: 20, shape: 2Mbps}
                    - scheduler: wfq
                      children:
                        - {class: 1, weight: 5}
                        - {class: 2, limit: unlimited}
            flows:
              - {name: bulk, type: tcp, from: a, to: c, class: 1, tcp: {window: 64}, start: 1s, stop: 4s}
              - {name: video, type: udp, from: b, to: [a, c], rate: 1Mbps, frame: 200B, burst: 1s, idle: 3s}
              - {name: users, type: onoff, from: a, to: c, class: 2, count: 10, target: 1Mbps,
                 size: {distribution: pareto, mean: 200kB, shape: 2.5}, idle: {distribution: exponential, mean: 5s}}
              - {name: web, type: onoff, from: a, to: b, size: {distribution: power-tail, mean: 60kB, shape: 1.4}, idle: 1s}
              - {name: split, from: b, to: c, paths: [{path: [b, s1, s2, c], weight: 3}, {path: [b, s1, s3, s2, c]}]}
              - {name: pinned, from: b, to: c, path: [b, s1, s3, s2, c]}
            run: {warmup: 1s, duration: 1.5min, seed: 7, replications: 3}
            """;

    private static final String SMALL = """
            hosts: [a, b]
            switches: [s]
            links:
              - {between: [a, s]}
              - {between: [s, b], rate: 10Mbps}
            ports:
              - {from: s, to: a, queue: {limit: 5}}
            flows:
              - {name: one, type: tcp, from: a, to: b}
              - {name: two, type: udp, from: b, to: a, rate: 1Mbps}
            """;

    @Test
    void laysOverridesOverLinksAndDefaults() {
        Network network = ScenarioFile.parse("all.yaml", EVERYTHING);

        assertThat(port(network, "s1->s2").link()).isEqualTo(new LinkSettings(10e6, 1e-3, 0.005));
        assertThat(port(network, "s2->c").link()).isEqualTo(new LinkSettings(1e9, 3e-3, 0));
        assertThat(port(network, "c->s2").link().delaySeconds()).isEqualTo(50e-9);
        assertThat(limits(network, "s2->c")).containsExactly(Limit.bytes(65_536));
        assertThat(limits(network, "s1->s2")).containsExactly(Limit.frames(20), Limit.frames(40), Limit.UNLIMITED);
        assertThat(limits(network, "s2->s1")).containsExactly(Limit.frames(40));
        assertThat(limits(network, "a->s1")).containsExactly(Limit.UNLIMITED);
        assertThat(network.scenario().run().durationSeconds()).isEqualTo(90);
    }

    @Test
    void readsEveryKindOfFlow() {
        List<RoutedFlow> flows = ScenarioFile.parse("all.yaml", EVERYTHING).flows();

        assertThat(flows)
                .extracting(RoutedFlow::name)
                .containsExactly("bulk", "video@a", "video@c", "users", "web", "split", "pinned");
        assertThat(flows.get(0).flow().traffic())
                .isEqualTo(new Traffic.Bulk(new TcpSettings(TcpSettings.Variant.SACK, 64, 1460, 0.2, 1, 1)));
        assertThat(((Traffic.Udp) flows.get(1).flow().traffic()).meanRateBps()).isEqualTo(250e3);
        assertThat(((Traffic.OnOff) flows.get(3).flow().traffic()).size())
                .isEqualTo(new Distribution.Pareto(200e3, 2.5));
        assertThat(flows.get(5).routes()).extracting(route -> route.share()).containsExactly(0.75, 0.25);
        assertThat(flows.get(6).routes().get(0).hops()).isEqualTo(4);
    }

    @Test
    void aProfileTakesEveryKeyFromTheOneThatItIsLike() {
        Scenario scenario = ScenarioFile.parse("x.yaml", """
                hosts: [a]
                switches:
                  - {name: s, profile: &mine {like: 3com-3cgsu08, form: round, latency: 3us}}
                  - {name: t, profile: {like: *mine}}
                """).scenario();

        assertThat(scenario.switches().get(1).profile())
                .isEqualTo(scenario.switches().get(0).profile());
    }

    @Test
    void writesWhatReadsBackTheSame() {
        Scenario scenario = ScenarioFile.parse("all.yaml", EVERYTHING).scenario();

        assertThat(ScenarioFile.parse("again.yaml", ScenarioFile.write(scenario))
                        .scenario())
                .isEqualTo(scenario);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"no", "on", "010", "1e3", "null", "~", "São Paulo", "a: b", "[x]", "#1", " x ", "'", "<<", "*a"})
    void keepsAwkwardNames(String name) {
        assertThatNameSurvives(name);
    }

    @Property(seed = "1", tries = 300)
    void keepsAnyName(@ForAll @StringLength(min = 1, max = 12) String name) {
        Assume.that(!name.isBlank() && name.chars().noneMatch(Character::isISOControl) && !name.equals("peer"));
        assertThatNameSurvives(name);
    }

    private static void assertThatNameSurvives(String name) {
        Scenario scenario = Scenario.builder(name, Defaults.BUILT_IN)
                .hosts(name, "peer")
                .link(name, "peer")
                .tcp(name, name, "peer")
                .build();

        assertThat(ScenarioFile.parse("x.yaml", ScenarioFile.write(scenario)).scenario())
                .isEqualTo(scenario);
    }

    @Test
    void readsJsonAndNamesItAfterItsFile() {
        String json = "{\"hosts\": [\"a\", \"b\"], \"links\": [{\"between\": [\"a\", \"b\"]}]}";

        Scenario scenario = ScenarioFile.parse("nets/pair.json", json).scenario();

        assertThat(scenario.name()).isEqualTo("pair");
        assertThat(scenario.flows()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "between: [s, b]"  | "between: [s, bb]"                | 5  | did you mean 'b'?
            "hosts: [a, b]"    | "hosts: [a, b, a]"                | 1  | two nodes are called 'a'; rename one
            "switches: [s]"    | "switches: [s, b]"                | 2  | two nodes are called 'b'
            name: two          | name: one                         | 10 | two flows are called 'one'
            "- {between: [s, b], rate: 10Mbps}" | ""               | 9  | 'b' cannot be reached from 'a'; add a link
            rate: 10Mbps       | rate: 10                          | 5  | has no unit
            rate: 10Mbps       | rate: -10Mbps                     | 5  | is negative
            rate: 10Mbps       | rate: 0Mbps                       | 5  | rate must be from 1bps
            rate: 10Mbps       | loss: 5                           | 5  | loss must be a probability
            rate: 10Mbps       | rtae: 10Mbps                      | 5  | unknown key 'rtae'; did you mean 'rate'?
            limit: 5           | class: 1                          | 9  | port s->a has no queue for the ACKs of flow 'one'
            limit: 5           | limit: 0                          | 7  | limit must be at least 1
            limit: 5           | limit: many                       | 7  | write frames like 30
            limit: 5           | "scheduler: wfq, children: [{class: 0}, {class: 0}]" | 7 | two queues take the same class
            limit: 5           | "scheduler: wqf, children: [{}]"  | 7  | did you mean 'wfq'?
            type: udp          | type: tcp                         | 10 | a flow of type tcp has no such setting
            "from: a, to: b"   | "from: a, to: s"                  | 9  | 's' is a switch
            "from: a, to: b"   | "from: a, to: a"                  | 9  | ends where it starts
            "from: a, to: b"   | "from: a, to: b, path: [a, b]"    | 9  | no link joins 'a' and 'b'
            "from: a, to: b"   | "from: a, to: b, start: 2s, stop: 1s" | 9 | stop must come after start
            "from: a, to: b"   | to: b                             | 9  | the key 'from' is missing
            "between: [s, b]"  | "between: [s, a]"                 | 5  | are already linked
            "switches: [s]"    | version: 2                        | 2  | upgrade Flowgauge
            """)
    void namesTheFileTheLineAndTheMend(String good, String bad, int line, String message) {
        assertThatThrownBy(() -> ScenarioFile.parse("net.yaml", SMALL.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("net.yaml:" + line + ": ")
                .hasMessageContaining(message);
    }

    private static List<Limit> limits(Network network, String name) {
        return port(network, name).queue().leaves().stream()
                .map(Queue.Fifo::limit)
                .toList();
    }

    private static Port port(Network network, String name) {
        return IntStream.range(0, network.ports().size())
                .filter(port -> network.portName(port).equals(name))
                .mapToObj(network.ports()::get)
                .findFirst()
                .orElseThrow();
    }
}
