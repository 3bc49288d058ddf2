package flowgauge.packet;

import static flowgauge.packet.Scenarios.port;
import static flowgauge.packet.Scenarios.settings;
import static flowgauge.packet.Scenarios.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PacketEngineTest {
    private static final Network MIXED = star("""
            defaults: {hostJitter: 100us, link: {delay: 1ms, loss: 0.001}, tcp: {window: 100, rto: 50ms}}
            ports:
              - from: s
                to: c
                queue: {scheduler: wfq, children: [{class: 1}, {limit: 40, red: {min: 10, max: 30}}]}
            flows:
              - {from: a, to: c, tcp: {variant: sack, ackEvery: 2}}
              - {from: b, to: c}
              - {type: udp, from: b, to: [a, c], rate: 10Mbps, class: 1}
            run: {warmup: 1s, duration: 4s}
            """);

    private final PacketEngine engine = new PacketEngine();

    private static List<Double> figures(Result result) {
        List<Double> all = new ArrayList<>();
        for (FlowMetric metric : FlowMetric.values()) {
            IntStream.range(0, result.flowCount()).forEach(flow -> all.add(result.get(metric, flow)));
        }
        for (PortMetric metric : PortMetric.values()) {
            IntStream.range(0, result.portCount()).forEach(port -> all.add(result.get(metric, port)));
        }
        return all;
    }

    private static Run lasting(double seconds) {
        return Run.of(MIXED.scenario().run().withTimes(1, seconds));
    }

    @Test
    void theSeedAloneDecidesTheResult() {
        Run run = settings(MIXED);

        assertThat(figures(engine.run(MIXED, run)))
                .isEqualTo(figures(engine.run(MIXED, run)))
                .isEqualTo(figures(engine.run(MIXED, run.withTrace(0.003))))
                .isNotEqualTo(figures(engine.run(MIXED, run.withSeed(2))));
    }

    @Test
    void tracesAgreeWithTheMeans() {
        Result result = engine.run(MIXED, settings(MIXED).withTrace(0.001));
        Trace trace = result.trace();
        int out = port(MIXED, "s->c");

        assertThat(trace.indexes(Trace.Series.WINDOW)).containsExactly(0, 1);
        assertThat(measuredMean(trace, Trace.Series.QUEUE, out))
                .isCloseTo(result.get(PortMetric.QUEUE, out), withinPercentage(3));
        assertThat(measuredMean(trace, Trace.Series.RATE, 3)).isCloseTo(10e6, withinPercentage(0.1));
        assertThat(measuredMean(trace, Trace.Series.RTT, 1))
                .isCloseTo(result.get(FlowMetric.RTT, 1), withinPercentage(5));
        assertThat(measuredMean(trace, Trace.Series.WINDOW, 1) * 1538 * 8 / result.get(FlowMetric.RTT, 1))
                .isCloseTo(result.throughputBps(1), withinPercentage(10));
        assertThat(trace.values(Trace.Series.WINDOW, 0)[trace.samples() - 1]).isPositive();
    }

    private static double measuredMean(Trace trace, Trace.Series series, int index) {
        float[] values = trace.values(series, index);
        return IntStream.range(1000, values.length)
                .mapToDouble(sample -> values[sample])
                .average()
                .orElseThrow();
    }

    @Test
    void allocatesNothingForEachFrame() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        engine.run(MIXED, lasting(1));
        long before = threads.getCurrentThreadAllocatedBytes();
        Result result = engine.run(MIXED, lasting(60));
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;

        assertThat(bytes / result.counters().get("events")).isLessThan(0.2);
    }

    @Test
    void stopsWhenInterruptedOrOutOfTime() {
        assertThatThrownBy(() -> engine.run(MIXED, lasting(900_000).withLimits(0.05, 0)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("timed out");

        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> engine.run(MIXED, lasting(900_000))).hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesARunLongerThanItsClock() {
        assertThatThrownBy(() -> engine.run(MIXED, lasting(2e6)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 1000000s");
    }

    @Test
    void survivesTheSlowestLinksAndLongestDelays() {
        Result result = Scenarios.run(star("""
                defaults: {queue: {limit: unlimited}, hostJitter: 10000000s}
                ports: [{from: s, to: c, rate: 1bps, delay: 10000000s}]
                flows: [{type: udp, from: a, to: c, rate: 50Mbps, frame: 65000B}, {from: b, to: c}]
                """));

        assertThat(result.throughputBps(0)).isZero();
        assertThat(result.throughputBps(1)).isZero();
    }

    @Test
    void theFingerprintHoldsTheHashOfItsCode() {
        assertThat(engine.fingerprint()).matches(".+\\+[0-9a-f]{16}");
    }
}
