package flowgauge.fct;

import flowgauge.fluid.Rto;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Wire;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A TCP connection that sends its cwnd as one {@link Train} each RTT, at the pace of the last one's ACKs. */
final class Connection {
    private static final int DUPLICATE_ACKS = 3;

    /** A host hands over its first flight this many times as fast as its link, which is as good as at once. */
    private static final double BURST_SPEEDUP = 8;

    /** A train that nearly fills its RTT is spread over all of it. */
    private static final double NEARLY_EVEN = 1.1;

    private final Way way;
    private final EventList events;
    private final TcpSettings tcp;
    private final Cwnd cwnd;
    private final Tally tally;
    private final SplittableRandom random;
    private final DoubleConsumer onArrival;
    private final double frameBits;
    private double stopSeconds = Double.POSITIVE_INFINITY;

    /** The segments still to send, of which some are retransmissions, and the bits that the last one lacks. */
    private double unsent;

    private double toRepair;
    private double shortBits;
    private @Nullable Train last;
    private int underWay;
    private boolean roundPending;
    private boolean stalled;
    private double arrivedSeconds;
    private double cutSeconds = -1;
    private double pauseSeconds;
    private int timeouts;
    private Signal signal = Signal.NONE;
    private double unsignalled;

    private enum Signal {
        NONE,
        MARK,
        LOSS,
        TIMEOUT
    }

    /** Makes one for a payload, infinite for a long-lived flow. {@code onArrival} hears when the last byte arrives. */
    Connection(Way way, TcpSettings tcp, double bytes, Tally tally, SplittableRandom random, DoubleConsumer onArrival) {
        this.way = way;
        this.tcp = tcp;
        this.tally = tally;
        this.random = random;
        this.onArrival = onArrival;
        events = way.events;
        cwnd = Cwnd.of(tcp);
        unsent = Math.ceil(bytes / tcp.mssBytes());
        frameBits = 8.0 * Wire.tcpFrameBytes((int) Math.min(bytes, tcp.mssBytes()));
        shortBits = unsent > 1 && Double.isFinite(bytes) ? 8 * (unsent * tcp.mssBytes() - bytes) : 0;
    }

    /** Sends the SYN now, and no new data from a time on. */
    void open(double untilSeconds) {
        stopSeconds = untilSeconds;
        double rtt = way.delaySeconds(Way.ACK_BITS) + way.ackSeconds();
        if (random.nextDouble() < way.roundTripLoss()) {
            stall();
            cwnd.segments = 1;
            events.at(events.now() + Math.scalb(Math.max(1, tcp.rtoSeconds()), timeouts++), () -> open(untilSeconds));
        } else {
            timeouts = 0;
            roundAfterRtt(rtt);
        }
    }

    private void roundAfterRtt(double seconds) {
        roundPending = true;
        way.afterSchedulers(way.data, 0, () -> way.afterSchedulers(way.acks, 0, () -> roundAfter(seconds)));
    }

    private void roundAfter(double seconds) {
        roundPending = true;
        events.at(events.now() + seconds, this::round);
    }

    private void round() {
        roundPending = false;
        if (pauseSeconds > 0) {
            roundAfter(pauseSeconds);
            pauseSeconds = 0;
            return;
        } else if (unsent == 0 || events.now() >= stopSeconds) {
            return;
        }
        double delay = way.delaySeconds(frameBits);
        double rtt = delay + way.ackSeconds();
        Train before = signal == Signal.TIMEOUT ? null : last;
        if (last != null) {
            react(last, rtt);
        }
        double window = Math.floor(cwnd.segments);
        double rateBps =
                before == null ? BURST_SPEEDUP * way.data[0].linkBps : before.arrivalBps * window / before.frames;
        double evenBps = window * frameBits / rtt;
        double frames = Math.min(window, unsent);
        double repairs = Math.min(frames, toRepair);
        unsent -= frames;
        toRepair -= repairs;
        double bits = frames * frameBits - (unsent == 0 ? shortBits : 0);
        shortBits = unsent == 0 ? 0 : shortBits;
        underWay++;
        last = new Train(
                way,
                frames,
                bits,
                (before == null || rateBps > NEARLY_EVEN * evenBps) ? rateBps : evenBps,
                train -> passed(train, bits, repairs, delay, rtt));
        if (unsent > 0) {
            roundAfterRtt(rtt + (frames < tcp.ackEvery() ? TcpSettings.DELAYED_ACK_SECONDS : 0));
        }
    }

    private void react(Train before, double rtt) {
        if (signal == Signal.NONE && before.sentSeconds >= cutSeconds && tcp.isEcnCapable() && before.isBeingMarked()) {
            signal = Signal.MARK;
            unsignalled = 0;
        }
        double acked = signal == Signal.NONE ? before.frames : before.frames * unsignalled;
        cwnd.grow(acked, frameBits / before.arrivalBps, events.now(), rtt);
        switch (signal) {
            case NONE -> {
                return;
            }
            case MARK -> cwnd.onMark();
            case LOSS -> cwnd.onLoss();
            case TIMEOUT -> {
                cwnd.onLoss();
                cwnd.segments = 1;
            }
        }
        signal = Signal.NONE;
        cutSeconds = events.now();
    }

    private void passed(Train train, double bits, double repairs, double delay, double rtt) {
        underWay--;
        double lost = train.lostPart < 1e-9
                ? 0
                : Math.min(train.frames, Math.floor(train.lostPart * train.frames + random.nextDouble()));
        if (events.isMeasuring()) {
            tally.add(train, bits, lost, delay, rtt);
        }
        arrivedSeconds = Math.max(arrivedSeconds, train.arrivalSeconds);
        cwnd.observe(train.markedPart);
        boolean marked = tcp.isEcnCapable() && train.markedPart * train.frames >= 0.5;
        // One congestion event cuts cwnd once, whatever else was in flight.
        if ((lost > 0 || marked) && train.sentSeconds >= cutSeconds) {
            raise(lost > 0 ? Signal.LOSS : Signal.MARK);
            unsignalled = lost > 0 ? 1 - lost / train.frames : 1 - train.markedPart;
        }
        if (lost > 0) {
            recover(train.frames, lost, repairs, rtt);
        } else {
            timeouts = 0;
        }
        if (unsent == 0 && underWay == 0) {
            onArrival.accept(arrivedSeconds);
        }
    }

    private void recover(double frames, double lost, double repairs, double rtt) {
        boolean atTheEnd = unsent == 0 && underWay == 0;
        boolean tooFewAcks = atTheEnd
                ? random.nextDouble() >= Math.pow(1 - lost / frames, Math.min(frames, DUPLICATE_ACKS))
                : lost == frames || tcp.window() <= DUPLICATE_ACKS;
        boolean repairLost = random.nextDouble() >= Math.pow(1 - lost / frames, repairs);
        double pause =
                switch (tcp.variant()) {
                    case RENO -> (tooFewAcks || repairLost || lost >= DUPLICATE_ACKS) ? timeOut(rtt) : 0;
                    // It repairs one hole an RTT, and sends less new data meanwhile.
                    case NEWRENO ->
                        (tooFewAcks || repairLost)
                                ? timeOut(rtt)
                                : Math.min(Rto.settledSeconds(tcp, rtt), (lost - 1) * rtt);
                    // RACK-TLP (RFC 8985) probes after two RTTs, unless a single segment may be waiting for a delayed
                    // ACK.
                    case SACK, CUBIC, DCTCP, BBR ->
                        (lost == frames && (frames == 1 || repairs > 0)) ? timeOut(rtt) : tooFewAcks ? rtt : 0;
                };
        if (tooFewAcks || repairLost) {
            stall();
        }
        unsent += lost;
        toRepair += lost;
        if (roundPending) {
            pauseSeconds = Math.max(pauseSeconds, pause);
        } else {
            roundAfter(pause + Math.max(0, arrivedSeconds - events.now()) + way.ackSeconds());
        }
    }

    private double timeOut(double rtt) {
        raise(Signal.TIMEOUT);
        unsignalled = 0;
        return Math.min(60, Math.scalb(Rto.slowStartSeconds(tcp, rtt), timeouts++));
    }

    private void raise(Signal other) {
        signal = other.compareTo(signal) > 0 ? other : signal;
    }

    private void stall() {
        tally.stalledTransfers += (!stalled && events.isMeasuring()) ? 1 : 0;
        stalled = true;
    }
}
