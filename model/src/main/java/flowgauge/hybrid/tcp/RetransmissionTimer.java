package flowgauge.hybrid.tcp;

import flowgauge.fluid.Rto;
import flowgauge.scenario.TcpSettings;

/** The length of a connection's timeouts. */
final class RetransmissionTimer {
    private static final double LONGEST_SECONDS = 60;

    private final TcpSettings tcp;
    private double backoff = 1;

    RetransmissionTimer(TcpSettings tcp) {
        this.tcp = tcp;
    }

    double seconds(double roundTripSeconds) {
        return Rto.settledSeconds(tcp, roundTripSeconds);
    }

    /** Returns the wait for a lost segment, and doubles the next. */
    double expire(double roundTripSeconds) {
        return backOff(seconds(roundTripSeconds));
    }

    /** Returns the wait for a lost SYN, and doubles the next. */
    double expireUnmeasured() {
        return backOff(Math.max(1, tcp.rtoSeconds()));
    }

    private double backOff(double seconds) {
        double wait = Math.min(LONGEST_SECONDS, backoff * seconds);
        backoff = Math.min(2 * backoff, 1e9);
        return wait;
    }

    void reset() {
        backoff = 1;
    }
}
