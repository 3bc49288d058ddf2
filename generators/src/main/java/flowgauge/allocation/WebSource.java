package flowgauge.allocation;

import flowgauge.scenario.Distribution;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;

/**
 * A user who fetches a page over one TCP connection and then reads it. Equation numbers are those of Below and Killat
 * (2002), whose estimate leaves out headers, queueing and loss.
 *
 * @param size the bytes of a page
 * @param idle the seconds of reading
 */
public record WebSource(Distribution size, Distribution idle, int mssBytes, double windowBytes) {
    public WebSource {
        if (windowBytes < mssBytes) {
            throw new IllegalArgumentException("window must hold at least one segment of " + mssBytes + "B");
        }
        // The scenario's own checks say best what is out of range.
        new Traffic.OnOff(tcp(TcpSettings.DEFAULT, mssBytes, windowBytes), 1, size, idle, null);
    }

    /** Returns the round trips that one page takes, with the handshake: equations 4, 5 and 7 to 10. */
    public long roundTrips() {
        long segments = (long) Math.ceil(size.mean() / mssBytes);
        int mostSlowStartRounds = ceilLog2(windowSegments());
        long mostSlowStartSegments = (1L << (mostSlowStartRounds + 1)) - 1;
        int slowStart = segments <= mostSlowStartSegments ? ceilLog2(segments) : mostSlowStartRounds;
        long avoidance = (long) Math.ceil((double) Math.max(0, segments - mostSlowStartSegments) / windowSegments());
        return 1 + slowStart + avoidance;
    }

    /** Returns the time that one page takes: equation 3. */
    public double onSeconds(double rttSeconds) {
        return roundTrips() * rttSeconds;
    }

    /** Returns the long-run rate: equations 1, 2 and 11. */
    public double rateBps(double rttSeconds) {
        return 8 * size.mean() / (onSeconds(rttSeconds) + idle.mean());
    }

    /** Returns the traffic of a group of such sources, with the rest of its TCP settings from {@code base}. */
    Traffic.OnOff traffic(TcpSettings base, int count, double targetBps) {
        return new Traffic.OnOff(tcp(base, mssBytes, windowBytes), count, size, idle, targetBps);
    }

    private static TcpSettings tcp(TcpSettings base, int mssBytes, double windowBytes) {
        // Equation 6. A size of 0 is left for the settings to refuse.
        int window = mssBytes == 0 ? 1 : (int) (windowBytes / mssBytes);
        return new TcpSettings(
                base.variant(), window, mssBytes, base.rtoSeconds(), base.ackEvery(), base.initialWindow(), base.ecn());
    }

    private int windowSegments() {
        return tcp(TcpSettings.DEFAULT, mssBytes, windowBytes).window();
    }

    private static int ceilLog2(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value - 1);
    }
}
