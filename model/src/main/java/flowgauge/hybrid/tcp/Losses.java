package flowgauge.hybrid.tcp;

import java.util.random.RandomGenerator;

/** The segments that a connection has lost and not yet noticed, and the next one that a link will lose. */
final class Losses {
    private final TcpPath tcpPath;
    private final double linkLoss;
    private final RandomGenerator random;
    private double untilLinkLoss;
    private double noticedAt = Double.POSITIVE_INFINITY;
    private double further;
    private double followers;
    private boolean retransmission;

    Losses(TcpPath tcpPath, RandomGenerator random) {
        this.tcpPath = tcpPath;
        this.linkLoss = tcpPath.linkLoss();
        this.random = random;
        drawLinkLoss();
    }

    private void drawLinkLoss() {
        untilLinkLoss = linkLoss > 0
                ? 1 + Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-linkLoss))
                : Double.POSITIVE_INFINITY;
    }

    /**
     * Takes the first loss of a window.
     *
     * @param unsent the segments that are still to be sent, and so could reveal it
     * @param resent whether the segment had been lost before
     */
    void begin(double noticeSeconds, double unsent, boolean resent) {
        noticedAt = noticeSeconds;
        // A random start rounds the fluid that is added up to whole segments without bias.
        further = random.nextDouble();
        followers = unsent;
        retransmission = resent;
    }

    /** Counts segments that were sent, and those of them that queues dropped. */
    void advance(double sent, double dropped) {
        if (isEmpty()) {
            untilLinkLoss -= sent;
        } else {
            further += dropped + sent * linkLoss;
            tcpPath.countLost(dropped + sent * linkLoss);
        }
    }

    /** Tells, once, that a link lost the segment just sent. The last of a transfer counts as whole however short. */
    boolean strikesOnLink(boolean last) {
        if (untilLinkLoss > (last ? 1 - 1e-9 : 1e-9)) {
            return false;
        }
        drawLinkLoss();
        return true;
    }

    double segmentsUntilLinkLoss() {
        return isEmpty() ? untilLinkLoss : Double.POSITIVE_INFINITY;
    }

    boolean isEmpty() {
        return noticedAt == Double.POSITIVE_INFINITY;
    }

    /** Returns when the connection notices them, or infinity if there are none. */
    double noticedAt() {
        return noticedAt;
    }

    double count() {
        return isEmpty() ? 0 : 1 + Math.floor(further);
    }

    /** Tells whether duplicate ACKs reveal them, with the two segments of limited transmit (RFC 3042). */
    boolean allowFastRetransmit(double flight, double cap) {
        double limitedTransmit = flight > count() ? Math.min(2, cap - flight) : 0;
        return !retransmission && Math.min(flight + limitedTransmit, followers + 1) - count() >= Recovery.DUPLICATES;
    }

    void clear() {
        noticedAt = Double.POSITIVE_INFINITY;
    }
}
