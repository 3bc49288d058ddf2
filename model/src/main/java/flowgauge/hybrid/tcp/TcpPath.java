package flowgauge.hybrid.tcp;

import flowgauge.hybrid.queue.Buffer;
import flowgauge.hybrid.queue.FluidStream;
import flowgauge.hybrid.queue.Hop;
import flowgauge.hybrid.queue.StreamPath;
import flowgauge.scenario.TcpSettings;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way of a TCP flow's segments and of their ACKs, as its connections feel it. */
public final class TcpPath {
    private final StreamPath[] data;
    private final StreamPath[] acks;
    private final TcpSettings tcp;
    private final double ackWaitSeconds;
    private final double linkSurvival;
    private final double ackLinkSurvival;
    private final double[] forwardSeconds;

    private double roundTripSeconds;
    private double lostSegments;
    private int backlogs;
    private @Nullable Buffer full;
    private double fullShare;

    public TcpPath(List<StreamPath> data, List<StreamPath> acks, TcpSettings tcp) {
        this.data = data.toArray(StreamPath[]::new);
        this.acks = acks.toArray(StreamPath[]::new);
        this.tcp = tcp;
        this.forwardSeconds = new double[data.size()];
        this.ackWaitSeconds = tcp.window() < tcp.ackEvery()
                ? TcpSettings.DELAYED_ACK_SECONDS
                : (tcp.ackEvery() - 1) * slowestFrameSeconds();
        this.linkSurvival = linkSurvival(this.data);
        this.ackLinkSurvival = linkSurvival(this.acks);
    }

    /** Reads the queues. The window slides with the slowest path, as ACKs are cumulative. */
    public void observe() {
        double slowest = 0;
        backlogs = 0;
        full = null;
        for (int i = 0; i < data.length; i++) {
            forwardSeconds[i] = observe(data[i]);
            slowest = Math.max(slowest, forwardSeconds[i] + observe(acks[i]));
        }
        roundTripSeconds = slowest + ackWaitSeconds;
    }

    private double observe(StreamPath path) {
        double seconds = path.fixedSeconds;
        for (Hop hop : path.hops) {
            seconds += hop.buffer.blockingSeconds;
            if (hop.buffer.isBacklogged()) {
                seconds += hop.buffer.waitSeconds();
                backlogs++;
                if (full == null && path.stream.sender != null && hop.buffer.isBrimming()) {
                    full = hop.buffer;
                    fullShare = path.share;
                }
            }
        }
        return seconds;
    }

    /** Feeds the streams with what the connections send. */
    public void send(Load load) {
        double stiffness = load.clocked ? Math.max(1, backlogs) / roundTripSeconds : 0;
        double trend = load.rate > 0 ? load.clockedGrowth / roundTripSeconds / load.rate : 0;
        for (int i = 0; i < data.length; i++) {
            FluidStream out = data[i].stream;
            out.sending = load.rate * data[i].share;
            out.stiffness = stiffness;
            out.trend = trend;
            out.probing = load.probing * data[i].share;
            out.growth = load.growth * data[i].share;
            out.exposedShare = load.presence > 0 ? load.exposedPresence / load.presence : 0;
            FluidStream back = acks[i].stream;
            back.sending = out.sending * data[i].deliveredFraction() / tcp.ackEvery();
            back.stiffness = stiffness;
        }
    }

    public double roundTripSeconds() {
        return roundTripSeconds;
    }

    /** Tells whether so many segments overtake one on a slower path that a connection takes it for lost. */
    boolean mistakesReordering(double rate, double window) {
        for (int slow = 0; data.length > 1 && slow < data.length; slow++) {
            double overtaking = 0;
            double fasterShare = 0;
            for (int fast = 0; fast < data.length; fast++) {
                double leadSeconds = forwardSeconds[slow] - forwardSeconds[fast];
                if (leadSeconds > 0) {
                    overtaking += data[fast].share * Math.min(window - 1, rate * leadSeconds);
                    fasterShare += data[fast].share;
                }
            }
            // Without SACK the duplicates must also come in a row, between two segments of the slow path.
            boolean counted = tcp.variant().usesSack() || fasterShare >= Recovery.DUPLICATES * data[slow].share;
            if (counted && overtaking >= Recovery.DUPLICATES) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether it matters how the segments of a window are spread over the round trip. */
    boolean hasShortQueueFor(double window) {
        for (StreamPath path : data) {
            for (Hop hop : path.hops) {
                if (hop.buffer.isShortFor(window * path.share)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the first full queue that its segments meet, if there is one. */
    @Nullable
    Buffer fullQueue() {
        return full != null && full.isBrimming() ? full : null;
    }

    /** Returns the part of its segments that meet that queue. */
    double fullShare() {
        return fullShare;
    }

    /** Returns the round trip to set a timer by. */
    public double expectedRoundTripSeconds() {
        double slowest = 0;
        for (int i = 0; i < data.length; i++) {
            slowest = Math.max(slowest, data[i].expectedSeconds() + acks[i].expectedSeconds());
        }
        return slowest + ackWaitSeconds;
    }

    /** Returns the time until fluid that is sent now has arrived, without the frame time that fluid counts twice. */
    double expectedDeliverySeconds() {
        double slowest = 0;
        for (StreamPath path : data) {
            slowest = Math.max(slowest, path.expectedSeconds() - path.slowestFrameSeconds);
        }
        return slowest;
    }

    /** Returns the round trip of a SYN, which is as small as an ACK. */
    double handshakeSeconds() {
        return data[0].expectedSeconds() - data[0].fixedSeconds + acks[0].fixedSeconds + acks[0].expectedSeconds();
    }

    double handshakeSurvival() {
        return data[0].deliveredFraction() * ackSurvival();
    }

    /** Returns the part of the ACKs that arrive at present. */
    double ackSurvival() {
        double survival = 0;
        for (StreamPath path : acks) {
            survival += path.share * path.deliveredFraction();
        }
        return survival;
    }

    /** Returns the probability that no link loses an ACK. */
    double ackLinkSurvival() {
        return ackLinkSurvival;
    }

    private static double linkSurvival(StreamPath[] paths) {
        return Arrays.stream(paths)
                .mapToDouble(path -> path.share * path.linkSurvival)
                .sum();
    }

    /** Returns the probability that a link loses a segment. */
    double linkLoss() {
        return Math.max(0, 1 - linkSurvival);
    }

    /** Returns the frames a second that queues drop from the flow, apart from {@link #dropsPerGrowth}. */
    public double dropsPerSecond() {
        double rate = 0;
        for (StreamPath path : data) {
            for (Hop hop : path.hops) {
                rate += hop.arriving * hop.buffer.drops().perFrame();
            }
        }
        return rate;
    }

    /** Returns the drops that a connection suffers for each segment that its window grows by. */
    public double dropsPerGrowth() {
        double drops = 0;
        for (StreamPath path : data) {
            for (Hop hop : path.hops) {
                drops += path.share * hop.buffer.drops().perGrowth();
            }
        }
        return drops;
    }

    double firstFrameSeconds() {
        return data[0].firstFrameSeconds;
    }

    /** Returns the least mean time between segments that the links allow. */
    double slowestFrameSeconds() {
        double seconds = 0;
        for (StreamPath path : data) {
            seconds = Math.max(seconds, path.share * path.slowestFrameSeconds);
        }
        return seconds;
    }

    public double frameBits() {
        return data[0].stream.frameBits;
    }

    public List<StreamPath> dataPaths() {
        return List.of(data);
    }

    void countLost(double segments) {
        lostSegments += segments;
    }

    public void startMeasuring() {
        lostSegments = 0;
    }

    /** Returns the part of the measured segments that the connections lost, which the fluid tells only on average. */
    public double meanLoss() {
        return Math.min(
                1,
                lostSegments
                        / Arrays.stream(data)
                                .mapToDouble(StreamPath::sentFrames)
                                .sum());
    }

    /** Returns the mean round trip of the measured time. */
    public double meanRoundTripSeconds() {
        double seconds = ackWaitSeconds;
        for (int i = 0; i < data.length; i++) {
            seconds += data[i].share * (data[i].meanDelaySeconds() + acks[i].meanDelaySeconds());
        }
        return seconds;
    }
}
