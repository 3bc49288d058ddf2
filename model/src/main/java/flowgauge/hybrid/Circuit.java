package flowgauge.hybrid;

import flowgauge.scenario.TcpSettings;
import java.util.List;

/** The way of a TCP flow's segments and of their ACKs, as its connections feel it. */
final class Circuit {
    private final Path[] data;
    private final Path[] acks;
    private final TcpSettings tcp;
    private final double ackWaitSeconds;
    private final double linkSurvival;

    private double roundTripSeconds;
    private double skewSeconds;
    private int backlogs;
    private boolean overflowing;

    Circuit(List<Path> data, List<Path> acks, TcpSettings tcp) {
        this.data = data.toArray(Path[]::new);
        this.acks = acks.toArray(Path[]::new);
        this.tcp = tcp;
        this.ackWaitSeconds = (tcp.ackEvery() - 1) * slowestFrameSeconds();
        this.linkSurvival = data.stream()
                .mapToDouble(path -> path.share * path.linkSurvival)
                .sum();
    }

    /** Reads the queues. The window slides with the slowest path, as ACKs are cumulative. */
    void observe() {
        double slowest = 0;
        double fastest = Double.POSITIVE_INFINITY;
        backlogs = 0;
        overflowing = false;
        for (int i = 0; i < data.length; i++) {
            double there = observe(data[i]);
            double seconds = there + observe(acks[i]);
            slowest = Math.max(slowest, seconds);
            fastest = Math.min(fastest, seconds);
        }
        roundTripSeconds =
                slowest + ackWaitSeconds + (tcp.window() < tcp.ackEvery() ? TcpSettings.DELAYED_ACK_SECONDS : 0);
        skewSeconds = slowest - fastest;
    }

    private double observe(Path path) {
        double seconds = path.fixedSeconds;
        for (Hop hop : path.hops) {
            if (hop.buffer.isBacklogged()) {
                seconds += hop.buffer.waitSeconds();
                backlogs++;
                overflowing |= hop.buffer.isOverflowing();
            }
        }
        return seconds;
    }

    /** Feeds the streams. Rates are frames a second; the other figures are those of {@link Stream}. */
    void send(
            double rate,
            double trend,
            double growth,
            double exposedGrowth,
            double exposedShare,
            boolean clocked,
            int probing) {
        double stiffness = clocked ? Math.max(1, backlogs) / roundTripSeconds : 0;
        for (int i = 0; i < data.length; i++) {
            Stream out = data[i].stream;
            out.sending = rate * data[i].share;
            out.stiffness = stiffness;
            out.trend = trend;
            out.probing = probing * data[i].share;
            out.growth = growth * data[i].share;
            out.exposedGrowth = exposedGrowth * data[i].share;
            out.exposedShare = exposedShare;
            Stream back = acks[i].stream;
            back.sending = out.sending * data[i].deliveredFraction() / tcp.ackEvery();
            back.stiffness = stiffness;
        }
    }

    double roundTripSeconds() {
        return roundTripSeconds;
    }

    /** Returns how much longer the slowest path's round trip is than the fastest one's. */
    double skewSeconds() {
        return skewSeconds;
    }

    boolean isOverflowing() {
        return overflowing;
    }

    /** Returns the round trip to set a timer by. */
    double expectedRoundTripSeconds() {
        double slowest = 0;
        for (int i = 0; i < data.length; i++) {
            slowest = Math.max(slowest, data[i].expectedSeconds() + acks[i].expectedSeconds());
        }
        return slowest + ackWaitSeconds;
    }

    /** Returns the time until fluid that is sent now has arrived, without the frame time that fluid counts twice. */
    double expectedDeliverySeconds() {
        double slowest = 0;
        for (Path path : data) {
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
        for (Path path : acks) {
            survival += path.share * path.deliveredFraction();
        }
        return survival;
    }

    /** Returns the probability that a link loses a segment. */
    double linkLoss() {
        return Math.max(0, 1 - linkSurvival);
    }

    /** Returns the frames a second that queues drop from the flow, apart from {@link #dropsPerGrowth}. */
    double dropsPerSecond() {
        double rate = 0;
        for (Path path : data) {
            for (Hop hop : path.hops) {
                rate += hop.arriving * hop.buffer.drops().perFrame();
            }
        }
        return rate;
    }

    /** Returns the drops that a connection suffers for each segment that its window grows by. */
    double dropsPerGrowth() {
        double drops = 0;
        for (Path path : data) {
            for (Hop hop : path.hops) {
                drops += path.share * hop.buffer.drops().perGrowth();
            }
        }
        return drops;
    }

    double firstFrameSeconds() {
        return data[0].firstFrameSeconds;
    }

    double slowestFrameSeconds() {
        return data[0].slowestFrameSeconds;
    }

    double frameBits() {
        return data[0].stream.frameBits;
    }

    List<Path> dataPaths() {
        return List.of(data);
    }

    /** Returns the mean round trip of the measured time. */
    double meanRoundTripSeconds() {
        double seconds = ackWaitSeconds / 2;
        for (int i = 0; i < data.length; i++) {
            seconds += data[i].share * (data[i].meanDelaySeconds() + acks[i].meanDelaySeconds());
        }
        return seconds + (tcp.window() < tcp.ackEvery() ? TcpSettings.DELAYED_ACK_SECONDS : 0);
    }
}
