package flowgauge.packet.tcp;

import flowgauge.packet.congestion.AckSample;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A record of each outstanding segment. From it come RACK's losses (RFC 8985, section 6), and the samples of RTT and of
 * delivery rate (Cheng et al., "Delivery Rate Estimation").
 */
final class Scoreboard {
    /** What {@link #nextLost} returns if nothing is. */
    static final long NONE = -1;

    /** The latest ACK's figures. */
    final AckSample sample = new AckSample();

    private final SegmentSet sacked = new SegmentSet();
    private final SegmentSet lost = new SegmentSet();
    private final ArrayDeque<Retransmission> retransmissions = new ArrayDeque<>(0);
    private Segment[] ring = {new Segment(), new Segment()};
    private long unacknowledged;
    private long unsent;
    private long inFlight;
    private long sackedCount;

    /** No first transmission below this is still in flight. */
    private long oldestOriginal;

    /** Transmissions are numbered in the order of sending. */
    private long transmissions;

    /** RACK.segment and RACK.rtt: of those delivered, the one that was sent last. */
    private long rackTransmission = -1;

    private long rackRttTicks;
    private long highestDelivered = -1;
    private boolean reorderingSeen;

    private long deliveredAt;
    private long firstSentAt;

    /** Of this ACK's segments, the one that was sent last. */
    private @Nullable Segment latest;

    private static final class Segment {
        boolean inFlight;
        boolean delivered;
        boolean retransmitted;
        long transmission;
        long sentAt;
        long priorDelivered;
        long priorDeliveredAt;
        long firstSentAt;
    }

    private record Retransmission(long segment, long transmission) {}

    Scoreboard() {
        sample.minRttTicks = Ticks.NEVER;
    }

    long inFlight() {
        return inFlight;
    }

    private Segment at(long segment) {
        return ring[(int) segment & (ring.length - 1)];
    }

    /** Records the sending of the next new segment, or of an earlier one again. */
    void sent(long number, long now) {
        if (unacknowledged == unsent) {
            deliveredAt = now;
            firstSentAt = now;
        }
        boolean again = number < unsent;
        if (again) {
            retransmissions.add(new Retransmission(number, transmissions));
        } else if (++unsent - unacknowledged > ring.length) {
            grow();
        }
        Segment segment = at(number);
        inFlight += segment.inFlight ? 0 : 1;
        segment.inFlight = true;
        segment.delivered = false;
        segment.retransmitted = again;
        segment.transmission = transmissions++;
        segment.sentAt = now;
        segment.priorDelivered = sample.delivered;
        segment.priorDeliveredAt = deliveredAt;
        segment.firstSentAt = firstSentAt;
    }

    private void grow() {
        Segment[] larger = new Segment[2 * ring.length];
        for (int i = 0; i < larger.length; i++) {
            larger[(int) (unacknowledged + i) & (larger.length - 1)] =
                    i < ring.length ? at(unacknowledged + i) : new Segment();
        }
        ring = larger;
    }

    /** Starts a new {@link #sample} that has nothing delivered or lost yet. */
    void beginSample(long now) {
        sample.now = now;
        sample.acked = 0;
        sample.lost = 0;
        sample.deliveryRate = 0;
        sample.rttTicks = AckSample.NO_RTT;
        sample.priorInFlight = inFlight;
    }

    /** Reads an ACK into a new {@link #sample}. */
    void acknowledge(Frame ack, long now) {
        beginSample(now);
        latest = null;
        for (; unacknowledged < ack.segment; unacknowledged++) {
            if (at(unacknowledged).delivered) {
                sackedCount--;
            } else {
                deliver(unacknowledged, now);
            }
        }
        for (int i = 0; i < ack.sackBlocks; i++) {
            long to = ack.sackEdges[2 * i + 1];
            for (long number = sacked.nextMissing(ack.sackEdges[2 * i]);
                    number < to;
                    number = sacked.nextMissing(number)) {
                sacked.add(number, number + 1);
                sackedCount++;
                deliver(number, now);
            }
        }
        if (!sacked.isEmpty()) {
            sacked.removeBelow(unacknowledged);
        }
        highestDelivered = (sacked.isEmpty() ? unacknowledged : sacked.end()) - 1;
        if (latest != null) {
            sampleRate(latest, now);
        }
    }

    private void deliver(long number, long now) {
        Segment segment = at(number);
        inFlight -= segment.inFlight ? 1 : 0;
        segment.inFlight = false;
        segment.delivered = true;
        sample.acked++;
        sample.delivered++;
        long rtt = now - segment.sentAt;
        if (!segment.retransmitted) {
            reorderingSeen |= number < highestDelivered;
            sample.rttTicks = sample.rttTicks == AckSample.NO_RTT ? rtt : Math.min(sample.rttTicks, rtt);
            sample.minRttTicks = Math.min(sample.minRttTicks, rtt);
        }
        // An ACK that comes too soon after a retransmission answers an earlier copy.
        if (segment.transmission > rackTransmission
                && (rtt >= sample.minRttTicks || sample.minRttTicks == Ticks.NEVER)) {
            rackTransmission = segment.transmission;
            rackRttTicks = rtt;
        }
        if (latest == null || segment.transmission > latest.transmission) {
            latest = segment;
        }
    }

    /** The slower of the rates of sending and of acknowledging, so that ACK compression cannot inflate it. */
    private void sampleRate(Segment segment, long now) {
        long interval = Math.max(segment.sentAt - segment.firstSentAt, now - segment.priorDeliveredAt);
        sample.priorDelivered = segment.priorDelivered;
        if (interval >= sample.minRttTicks) {
            sample.deliveryRate = (double) (sample.delivered - segment.priorDelivered) / interval;
        }
        deliveredAt = now;
        firstSentAt = segment.sentAt;
    }

    /**
     * Marks as lost what was sent before a delivered segment and is overdue.
     *
     * @return when the next segment will be overdue, or never
     */
    long detectLosses(long now, boolean recovering) {
        oldestOriginal = Math.max(oldestOriginal, unacknowledged);
        if (sackedCount == 0 && retransmissions.isEmpty()) {
            return Ticks.NEVER;
        }
        boolean certain = !reorderingSeen && (recovering || sackedCount >= LossRecovery.DUPLICATE_THRESHOLD);
        long patience = rackRttTicks + (certain ? 0 : Math.min(sample.minRttTicks, rackRttTicks) / 4);
        long next = Ticks.NEVER;
        for (; oldestOriginal < unsent; oldestOriginal++) {
            Segment segment = at(oldestOriginal);
            if (segment.inFlight && !segment.retransmitted) {
                next = overdueAt(segment, patience);
                if (next > now) {
                    break;
                }
                next = Ticks.NEVER;
                markLost(oldestOriginal);
            }
        }
        for (; !retransmissions.isEmpty(); retransmissions.remove()) {
            Retransmission oldest = retransmissions.element();
            Segment segment = at(oldest.segment());
            if (segment.inFlight && segment.transmission == oldest.transmission()) {
                if (overdueAt(segment, patience) > now) {
                    return Math.min(next, overdueAt(segment, patience));
                }
                markLost(oldest.segment());
            }
        }
        return next;
    }

    private long overdueAt(Segment segment, long patience) {
        return segment.transmission < rackTransmission ? segment.sentAt + patience : Ticks.NEVER;
    }

    private void markLost(long number) {
        at(number).inFlight = false;
        inFlight--;
        lost.add(number, number + 1);
        sample.lost++;
        sample.lostTotal++;
    }

    void markAllLost() {
        for (long number = unacknowledged; inFlight > 0; number++) {
            if (at(number).inFlight) {
                markLost(number);
            }
        }
    }

    /** Returns the lowest segment that is lost and has not been sent again, or {@link #NONE}. */
    long nextLost() {
        while (!lost.isEmpty()) {
            long number = lost.start();
            if (number >= unacknowledged && !at(number).inFlight && !at(number).delivered) {
                return number;
            }
            lost.removeBelow(number + 1);
        }
        return NONE;
    }

    boolean isDelivered(long number) {
        return at(number).delivered;
    }
}
