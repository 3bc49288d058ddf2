package flowgauge.packet.flows;

import flowgauge.engine.FlowMetric;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Gauge;
import flowgauge.packet.events.Ticks;
import flowgauge.scenario.Traffic;

/** What is counted for one row of the result. Everything counts from the last call of {@link #startMeasuring}. */
public final class FlowTally {
    private final boolean hasTransfers;
    private final boolean ecnCapable;
    private final Gauge active = new Gauge();
    private final DelayHistogram delays = new DelayHistogram();
    private LossEpisodes losses = new LossEpisodes();
    private double activeAreaBefore;
    private long deliveredBytes;
    private long firstHalfBytes;
    private long sentBytes;
    private long arrivedFrames;
    private long markedFrames;
    private long arrivedSerial = -1;
    private double delayTicks;
    private long roundTrips;
    private double roundTripTicks;
    private long latestRoundTripTicks;

    public FlowTally(Traffic traffic) {
        hasTransfers = switch (traffic.kind()) {
            case BULK, UDP -> false;
            case ON_OFF, TRANSFER, ARRIVALS -> true;
        };
        ecnCapable = traffic instanceof Traffic.OverTcp over && over.tcp().isEcnCapable();
    }

    void sent(int bytes) {
        sentBytes += bytes;
    }

    /** Returns the bytes of all data frames since the start of the run, on the wire. */
    public long sentBytes() {
        return sentBytes;
    }

    public boolean isEcnCapable() {
        return ecnCapable;
    }

    /** Counts a data frame that reached the receiver, whether or not it was new. */
    public void arrived(Frame frame, long now) {
        arrivedFrames++;
        arrivedSerial = frame.serial;
        markedFrames += frame.marked ? 1 : 0;
        delayTicks += (double) (now - frame.sentAt);
        delays.add(now - frame.sentAt);
    }

    public void lost(Frame frame) {
        losses.add(frame.serial, frame.sentAt, arrivedSerial);
    }

    /** Counts new data that has arrived in order, by its size on the wire. */
    public void delivered(long bytes) {
        deliveredBytes += bytes;
    }

    public void answered(long segments, long meanRoundTripTicks) {
        roundTrips += segments;
        roundTripTicks += (double) segments * meanRoundTripTicks;
        latestRoundTripTicks = meanRoundTripTicks;
    }

    /** Returns the number of the flow's sources that are transferring. */
    public Gauge active() {
        return active;
    }

    public double latestRoundTripSeconds() {
        return Ticks.toSeconds((double) latestRoundTripTicks);
    }

    public void startMeasuring(long now) {
        losses = new LossEpisodes();
        activeAreaBefore = active.area(now);
        deliveredBytes = 0;
        arrivedFrames = 0;
        markedFrames = 0;
        delayTicks = 0;
        delays.clear();
        roundTrips = 0;
        roundTripTicks = 0;
    }

    public void endFirstHalf() {
        firstHalfBytes = deliveredBytes;
    }

    /** Returns a figure at the end of the run. A mean of nothing is NaN, as is what the sources of transfers report. */
    public double get(FlowMetric metric, long now, double measuredSeconds) {
        return switch (metric) {
            case THROUGHPUT -> 8.0 * deliveredBytes / measuredSeconds;
            case FIRST_HALF_THROUGHPUT -> 16.0 * firstHalfBytes / measuredSeconds;
            case RTT -> Ticks.toSeconds(roundTripTicks / roundTrips);
            case DELAY -> Ticks.toSeconds(delayTicks / arrivedFrames);
            case LOSS -> (double) losses.frames() / Math.max(1, losses.frames() + arrivedFrames);
            case LOSS_EPISODE -> losses.meanFrames();
            case LOSS_GAP -> losses.meanGapSeconds();
            case DELAY_P99 -> Ticks.toSeconds(delays.quantile(0.99));
            case MARKING -> ecnCapable ? (double) markedFrames / arrivedFrames : Double.NaN;
            case THROUGHPUT_LOW,
                    THROUGHPUT_HIGH,
                    TRANSFER_TIME,
                    TRANSFER_TIME_P50,
                    TRANSFER_TIME_P99,
                    TRANSFERS,
                    UNFINISHED -> Double.NaN;
            case ACTIVE ->
                hasTransfers ? Ticks.toSeconds(active.area(now) - activeAreaBefore) / measuredSeconds : Double.NaN;
        };
    }
}
