package flowgauge.scenario;

import flowgauge.units.Wire;
import java.util.Locale;

/**
 * The settings of a TCP connection.
 *
 * @param window the most segments that may be unacknowledged
 * @param rtoSeconds the least retransmission timeout
 * @param ackEvery the number of segments that one ACK acknowledges
 * @param initialWindow the first congestion window, in segments
 * @param ecn whether it asks for ECN (RFC 3168); see {@link #isEcnCapable}
 */
public record TcpSettings(
        Variant variant, int window, int mssBytes, double rtoSeconds, int ackEvery, int initialWindow, boolean ecn) {
    public static final TcpSettings DEFAULT = new TcpSettings(Variant.NEWRENO, 14, 1460, 1, 1, 1);

    /** The longest that a receiver holds back an ACK. */
    public static final double DELAYED_ACK_SECONDS = 0.2;

    public TcpSettings {
        Check.that(window >= 1 && window <= 1_000_000, "window must be from 1 to 1000000 segments");
        Check.that(mssBytes >= 64 && mssBytes <= 65_000, "mss must be from 64B to 65000B");
        Check.that(rtoSeconds >= 1e-6 && rtoSeconds <= 60, "rto must be from 1us to 60s");
        Check.that(ackEvery >= 1 && ackEvery <= 64, "ackEvery must be from 1 to 64");
        Check.that(initialWindow >= 1 && initialWindow <= 1_000_000, "initialWindow must be from 1 to 1000000");
    }

    /** Makes settings that do not ask for ECN. */
    public TcpSettings(Variant variant, int window, int mssBytes, double rtoSeconds, int ackEvery, int initialWindow) {
        this(variant, window, mssBytes, rtoSeconds, ackEvery, initialWindow, false);
    }

    /** Tells whether queues may mark its data in place of dropping it. DCTCP implies this. */
    public boolean isEcnCapable() {
        return ecn || variant == Variant.DCTCP;
    }

    /** Returns the size of a full segment on the wire. */
    public int frameBytes() {
        return Wire.tcpFrameBytes(mssBytes);
    }

    public TcpSettings withVariant(Variant other) {
        return new TcpSettings(other, window, mssBytes, rtoSeconds, ackEvery, initialWindow, ecn);
    }

    public TcpSettings withWindow(int segments) {
        return new TcpSettings(variant, segments, mssBytes, rtoSeconds, ackEvery, initialWindow, ecn);
    }

    public TcpSettings withRto(double seconds) {
        return new TcpSettings(variant, window, mssBytes, seconds, ackEvery, initialWindow, ecn);
    }

    public TcpSettings withEcn(boolean on) {
        return new TcpSettings(variant, window, mssBytes, rtoSeconds, ackEvery, initialWindow, on);
    }

    /** The congestion control and loss recovery. */
    public enum Variant {
        /** RFC 5681. */
        RENO(false, 0.5),
        /** Reno's cwnd with the recovery of RFC 6582. */
        NEWRENO(false, 0.5),
        /** Reno's cwnd with SACK recovery. */
        SACK(true, 0.5),
        /** CUBIC's cwnd (RFC 9438) with SACK recovery. */
        CUBIC(true, 0.7),
        /** BBR version 1, which paces, and takes no loss as a sign of congestion. */
        BBR(true, 1),
        /** Data Center TCP (RFC 8257) with SACK recovery. */
        DCTCP(true, 0.5);

        private final boolean usesSack;
        private final double beta;

        Variant(boolean usesSack, double beta) {
            this.usesSack = usesSack;
            this.beta = beta;
        }

        /** Tells whether it recovers from loss with selective acknowledgements. */
        public boolean usesSack() {
            return usesSack;
        }

        /** Returns the multiplicative decrease: the part of cwnd that it keeps after a loss event. */
        public double beta() {
            return beta;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
