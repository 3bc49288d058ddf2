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
 */
public record TcpSettings(
        Variant variant, int window, int mssBytes, double rtoSeconds, int ackEvery, int initialWindow) {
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

    /** Returns the size of a full segment on the wire. */
    public int frameBytes() {
        return Wire.tcpFrameBytes(mssBytes);
    }

    public TcpSettings withVariant(Variant other) {
        return new TcpSettings(other, window, mssBytes, rtoSeconds, ackEvery, initialWindow);
    }

    public TcpSettings withWindow(int segments) {
        return new TcpSettings(variant, segments, mssBytes, rtoSeconds, ackEvery, initialWindow);
    }

    /** The congestion control and loss recovery. */
    public enum Variant {
        RENO,
        NEWRENO,
        /** Reno's window with SACK recovery. */
        SACK,
        /** CUBIC's window with SACK recovery. */
        CUBIC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
