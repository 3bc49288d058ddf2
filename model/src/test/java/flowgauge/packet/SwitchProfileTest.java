package flowgauge.packet;

import static flowgauge.packet.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OutputPort;
import flowgauge.packet.switches.ProfiledPorts;
import flowgauge.routing.Network;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.SwitchProfile.Architecture;
import flowgauge.scenario.SwitchProfile.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwitchProfileTest {
    private static final String NETGEAR = "netgear-gs108v2";
    private static final String THREE_COM = "3com-3cgsu08";

    private static Result twoIntoOne(String like, String form, int firstMbps, int secondMbps) {
        return run(network(like, form, firstMbps, secondMbps));
    }

    private static Network network(String like, String form, int firstMbps, int secondMbps) {
        return Scenarios.parse("""
                hosts: [a, b, c]
                switches: [{name: s, profile: {like: %s, form: %s, latency: 4us}}]
                defaults: {link: {rate: 1Gbps, delay: 0s}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c]}]
                flows:
                  - {type: udp, from: a, to: c, rate: %dMbps}
                  - {type: udp, from: b, to: c, rate: %dMbps}
                run: {warmup: 0.05s, duration: 0.5s}
                """.formatted(like, form, firstMbps, secondMbps));
    }

    @ParameterizedTest
    @CsvSource({"netgear-gs108v2, aggregated", "3com-3cgsu08, approximate"})
    void theSimplifiedEngineReplacesTheForm(String like, String form) {
        Network detailed = network(like, "detailed", 900, 300);
        Result result = new PacketEngine().withArgument("simplified").run(detailed, Scenarios.settings(detailed));

        assertThat(result.get(FlowMetric.DELAY, 0))
                .isEqualTo(twoIntoOne(like, form, 900, 300).get(FlowMetric.DELAY, 0));
        assertThat(result.notes()).singleElement().asString().contains(form);
    }

    @ParameterizedTest
    @ValueSource(strings = {"detailed", "aggregated"})
    void netgearLosesFromBothFlowsInBursts(String form) {
        Result result = twoIntoOne(NETGEAR, form, 900, 300);

        assertThat(0.75 * result.get(FlowMetric.LOSS, 0) + 0.25 * result.get(FlowMetric.LOSS, 1))
                .isCloseTo(0.1775, within(0.0005));
        assertThat(result.get(FlowMetric.LOSS, 1)).isBetween(0.14, 0.22);
        assertThat(result.get(FlowMetric.LOSS_EPISODE, 0)).isBetween(9.0, 11.0);
        assertThat(result.get(FlowMetric.LOSS_EPISODE, 1)).isBetween(2.5, 4.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 300, 700, 1000})
    void theAggregatedFormFollowsTheQueue(int secondMbps) {
        Result queue = twoIntoOne(NETGEAR, "detailed", 900, secondMbps);
        Result formula = twoIntoOne(NETGEAR, "aggregated", 900, secondMbps);

        assertThat(formula.throughputBps(0) + formula.throughputBps(1)).isCloseTo(987e6, withinPercentage(0.3));
        for (FlowMetric metric : List.of(FlowMetric.DELAY, FlowMetric.LOSS_EPISODE, FlowMetric.LOSS_GAP)) {
            assertThat(formula.get(metric, 0)).as("%s", metric).isCloseTo(queue.get(metric, 0), withinPercentage(15));
        }
        assertThat(formula.notes()).singleElement().asString().contains("aggregated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"detailed", "round", "approximate"})
    void threeComProtectsTheSlowFlowUpToHalfThePort(String form) {
        Result result = twoIntoOne(THREE_COM, form, 900, 300);

        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.2367, within(0.0005));
        assertThat(result.get(FlowMetric.LOSS_EPISODE, 0)).isLessThan(1.1);
        assertThat(result.get(FlowMetric.LOSS, 1)).isZero();
        assertThat(twoIntoOne(THREE_COM, form, 900, 480).get(FlowMetric.LOSS, 1))
                .isZero();
        assertThat(twoIntoOne(THREE_COM, form, 900, 600).throughputBps(1)).isCloseTo(987e6 / 2, withinPercentage(0.1));
    }

    @Test
    void cheaperFormsKeepTheLatencyWithFewerEvents() {
        Result q3 = twoIntoOne(THREE_COM, "detailed", 900, 300);
        Result q2 = twoIntoOne(THREE_COM, "round", 900, 300);
        Result q1 = twoIntoOne(THREE_COM, "approximate", 900, 300);

        for (int flow = 0; flow < 2; flow++) {
            double exact = q3.get(FlowMetric.DELAY, flow);
            assertThat(q2.get(FlowMetric.DELAY, flow)).isEqualTo(exact);
            assertThat(q1.get(FlowMetric.DELAY, flow)).isCloseTo(exact, withinPercentage(5));
        }
        assertThat(q2.counters().get("events"))
                .isStrictlyBetween(q1.counters().get("events"), q3.counters().get("events"));
    }

    @ParameterizedTest
    @CsvSource({
        "netgear-gs108v2, detailed",
        "netgear-gs108v2, aggregated",
        "3com-3cgsu08, detailed",
        "3com-3cgsu08, round",
        "3com-3cgsu08, approximate"
    })
    void belowTheServiceRateNothingIsLostAndAtMostOneFrameIsAhead(String like, String form) {
        Result result = twoIntoOne(like, form, 600, 300);
        double service = 1538 * 8 / 987e6;
        double least = 1538 * 8 / 1e9 + service + 4e-6;

        for (int flow = 0; flow < 2; flow++) {
            assertThat(result.get(FlowMetric.LOSS, flow)).isZero();
            assertThat(result.get(FlowMetric.DELAY, flow)).isBetween(least - 1e-9, least + service);
        }
    }

    @ParameterizedTest
    @CsvSource({"9, 8", "22, 11", "40, 0", "1, 0"})
    void allThreeFormsLoseTheSameFrames(int queueFrames, int readmitFrames) {
        List<List<Long>> lost = new ArrayList<>();
        for (Form form : List.of(Form.DETAILED, Form.ROUND, Form.APPROXIMATE)) {
            lost.add(lostFrames(new SwitchProfile(Architecture.INPUT_WRR, form, 1e9, queueFrames, readmitFrames, 0)));
        }

        assertThat(lost.get(0)).hasSizeGreaterThan(500).isEqualTo(lost.get(1)).isEqualTo(lost.get(2));
    }

    /** Offers three inputs random frames, by turns too many and too few, on a grid of time that makes ties common. */
    private static List<Long> lostFrames(SwitchProfile profile) {
        EventLoop loop = new EventLoop();
        SplittableRandom random = new SplittableRandom(1);
        OutputPort port = ProfiledPorts.of(new Link(loop, 1e9, 0, 0, random, null), profile);
        List<Long> lost = new ArrayList<>();
        Hop sink = new Hop() {
            @Override
            public void accept(Frame frame, long now) {
                loop.recycle(frame);
            }
        };
        List<FramePath> paths = new ArrayList<>();
        for (int input : new int[] {2, 0, 0, 0, 1, 1}) {
            paths.add(new FramePath(new Hop[] {port.entrance(0, input), sink}, frame -> lost.add(frame.serial)));
        }
        long time = 0;
        for (long serial = 0; serial < 10_000; serial++) {
            Frame frame = loop.newFrame();
            frame.serial = serial;
            frame.bytes = 125 * random.nextInt(1, 8);
            FramePath path = paths.get(random.nextInt(paths.size()));
            time += Ticks.of(1e-6) * random.nextInt(serial / 1000 % 2 == 0 ? 5 : 12);
            loop.at(time, now -> frame.send(path, now));
        }
        loop.at(time, now -> loop.stop());
        loop.run(Integer.MAX_VALUE);
        return lost;
    }
}
