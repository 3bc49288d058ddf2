package flowgauge.external.selfcheck;

import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.units.Unit;
import flowgauge.units.Wire;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One flow over a 10 Mb/s bottleneck, whose throughput theory gives.
 *
 * @param tolerance the greatest log-error that passes
 */
record KnownAnswer(String name, String scenario, ToDoubleFunction<Result> expectedBps, double tolerance) {
    private static final double FRAME_BITS = 8.0 * Wire.FULL_FRAME_BYTES;
    private static final double TIMEOUT_SECONDS = 600;

    static final List<KnownAnswer> ALL = List.of(
            new KnownAnswer(
                    "window-limited TCP",
                    line("delay: 50ms", "tcp: {window: 10}", 2, 5),
                    result -> 10 * FRAME_BITS / (0.05 + 8 * (1538 + 84) * (1 / 100e6 + 1 / 10e6)),
                    0.03),
            new KnownAnswer("UDP overload", line("delay: 1ms", "type: udp, rate: 20Mbps", 1, 1), result -> 10e6, 0.02),
            // The long RTT keeps a timeout of 1 s from mattering.
            new KnownAnswer(
                    "SACK under random loss",
                    line("delay: 200ms, loss: 0.005", "tcp: {variant: sack, window: 100}", 20, 250),
                    KnownAnswer::squareRootLawBps,
                    0.2),
            new KnownAnswer(
                    "CUBIC in its Reno-friendly region",
                    line("delay: 40ms, loss: 0.005", "tcp: {variant: cubic, window: 100, rto: 200ms}", 5, 40),
                    KnownAnswer::squareRootLawBps,
                    0.3));

    private static String line(String bottleneck, String flow, int warmupSeconds, int durationSeconds) {
        return """
                hosts: [a, b]
                switches: [s]
                defaults: {queue: {limit: 100}}
                links: [{between: [a, s]}, {between: [s, b], rate: 10Mbps}]
                ports: [{from: s, to: b, %s}]
                flows: [{from: a, to: b, %s}]
                run: {warmup: %ss, duration: %ss}
                """.formatted(bottleneck, flow, warmupSeconds, durationSeconds);
    }

    /** Mathis et al. (1997), at the loss that the run had, which takes most of the chance out of the comparison. */
    private static double squareRootLawBps(Result result) {
        return FRAME_BITS * Math.sqrt(1.5 / result.get(FlowMetric.LOSS, 0)) / result.get(FlowMetric.RTT, 0);
    }

    /** Runs it, and says what is wrong. A case that the engine refuses, or that meets a known defect, cannot fail. */
    Optional<String> faultOf(CheckedEngine engine) {
        Network network = ScenarioFile.parse("self-check", scenario);
        if (!Engines.refusals(engine, network).isEmpty()) {
            return Optional.empty();
        }
        Result result =
                engine.simulate(network, Run.of(network.scenario().run()).withLimits(TIMEOUT_SECONDS, 0));
        double expected = expectedBps.applyAsDouble(result);
        if (Math.abs(Math.log(result.throughputBps(0) / expected)) <= tolerance
                || !engine.knownDefects(network, engine.availability().version(), result)
                        .isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(expected)
                        ? name + " got " + Unit.RATE.show(result.throughputBps(0)) + " in place of about "
                                + Unit.RATE.show(expected)
                        : name + " reported no loss or no RTT");
    }
}
