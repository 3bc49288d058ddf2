package flowgauge.fluid;

import flowgauge.scenario.TcpSettings;

/** The retransmission timeout of RFC 6298, SRTT + 4 RTTVAR, for models that have a mean RTT and no RTTVAR. */
public final class Rto {
    private Rto() {}

    /** Returns it for a connection that has run for long, whose RTTVAR is about an eighth of its RTT. */
    public static double settledSeconds(TcpSettings tcp, double rttSeconds) {
        return Math.max(tcp.rtoSeconds(), 1.5 * rttSeconds);
    }

    /** Returns it in slow start. RTTVAR begins at half the RTT, and the growing queue keeps it near a quarter. */
    public static double slowStartSeconds(TcpSettings tcp, double rttSeconds) {
        return Math.max(tcp.rtoSeconds(), 2 * rttSeconds);
    }
}
