package flowgauge.external.linux;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.packet.events.Ticks;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import flowgauge.units.Unit;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/**
 * The wall clock of a run, and how far behind it the kernel got its packets. Lateness reaches a result only through
 * the kernel's own clock: its RTT samples, its timers and its pacing.
 */
final class Lateness {
    /** A packet is late beyond this part of its flow's base RTT, which is RACK's reordering window. */
    private static final double RTT_PART = 0.25;

    /** The shortest tick of the timers of a TCP that does not pace. */
    private static final double JIFFY_SECONDS = 0.001;

    /** HyStart times ACKs to 2 ms, for at most about this many base RTTs. */
    private static final int SLOW_START_RTTS = 40;

    private static final double MOST_LATE_PART = 0.05;
    private static final long TICKS_PER_NANO = Ticks.of(1e-9);
    private static final long MOST_TICKS = Ticks.of(1);

    private final long[] tolerance;

    /** A single packet that is this late can set off a retransmission timeout. */
    private final long[] limit;

    /** For how long after it opens a connection needs the finer grid. */
    private final long[] sensitive;

    private final long gridNanos;
    private long sensitiveUntil;
    private final Histogram nanos = new Histogram(MOST_TICKS / TICKS_PER_NANO, 2);
    private long late;
    private long startNanos;
    private boolean started;

    Lateness(Network network) {
        tolerance = new long[network.scenario().flows().size()];
        limit = new long[tolerance.length];
        sensitive = new long[tolerance.length];
        double shortestRtt = Double.POSITIVE_INFINITY;
        for (RoutedFlow row : network.flows()) {
            if (row.flow().traffic() instanceof Traffic.OverTcp over) {
                double rtt = PacketRate.baseRttSeconds(network, row);
                double least = Profile.of(over.tcp()).paces() ? 0 : JIFFY_SECONDS;
                tolerance[row.flowIndex()] = Ticks.of(Math.max(least, RTT_PART * rtt));
                limit[row.flowIndex()] =
                        Math.min(MOST_TICKS, Ticks.of(Math.max(over.tcp().rtoSeconds(), rtt) + 4 * JIFFY_SECONDS));
                sensitive[row.flowIndex()] = switch (over.tcp().variant()) {
                    case RENO, NEWRENO, SACK, DCTCP -> 0;
                    case CUBIC -> Ticks.of(SLOW_START_RTTS * rtt);
                    case BBR -> Ticks.NEVER;
                };
                shortestRtt = Math.min(shortestRtt, rtt);
            }
        }
        gridNanos = Long.highestOneBit(4 + Math.round(1e9 * Math.min(5 * JIFFY_SECONDS, shortestRtt / 9)));
    }

    /** Starts the clock. Nothing is counted before. */
    void start() {
        started = true;
        startNanos = System.nanoTime();
    }

    long now() {
        return (System.nanoTime() - startNanos) * TICKS_PER_NANO;
    }

    /** Notes that a flow opens a connection. */
    void opened(RoutedFlow row, long now) {
        if (started) {
            sensitiveUntil = Math.max(sensitiveUntil, now + sensitive[row.flowIndex()]);
        }
    }

    /**
     * Returns how long to sleep for an event. Waking costs more than a packet does, so all emulators on a machine wake
     * on one grid, of at most 4 ms, or 1 ms while some TCP times its ACKs.
     */
    long nanosUntil(long event) {
        long grid = event < sensitiveUntil ? gridNanos / 4 : gridNanos;
        long wake = (startNanos + event / TICKS_PER_NANO + grid) & -grid;
        return Math.max(0, wake - System.nanoTime());
    }

    void count(RoutedFlow row, long due) {
        if (started) {
            long ticks = Math.max(0, now() - due);
            if (ticks > limit[row.flowIndex()]) {
                throw voided("a packet of flow '" + row.name() + "' was "
                        + Unit.TIME.show(Ticks.toSeconds((double) ticks)) + " late");
            }
            nanos.recordValue(ticks / TICKS_PER_NANO);
            late += ticks > tolerance[row.flowIndex()] ? 1 : 0;
        }
    }

    /**
     * Adds its figures to a result.
     *
     * @throws EngineException if the run was so late that the result may have moved
     */
    void report(Result.Builder result) {
        double part = (double) late / Math.max(1, nanos.getTotalCount());
        if (part > MOST_LATE_PART) {
            throw voided(
                    String.format(Locale.ROOT, "%.0f%% of the packets were late by a quarter of an RTT", 100 * part));
        }
        result.counter("packets", (double) nanos.getTotalCount())
                .counter("late_part", part)
                .counter("lateness_mean_s", nanos.getMean() / 1e9)
                .counter("lateness_p99_s", nanos.getValueAtPercentile(99) / 1e9)
                .counter("lateness_max_s", nanos.getMaxValue() / 1e9);
    }

    private static EngineException voided(String why) {
        return EngineException.voided("the run is void, as " + why
                + "; run it again with fewer --jobs or on a quieter machine, or lower the rates and raise the delays");
    }
}
