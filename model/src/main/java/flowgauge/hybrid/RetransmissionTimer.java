package flowgauge.hybrid;

import flowgauge.scenario.TcpSettings;

/** The length of a connection's timeouts. */
final class RetransmissionTimer {
    private static final double LONGEST_SECONDS = 60;

    /** Stands in for the smoothed round trip plus four deviations, as a fluid has next to no deviation. */
    private static final double ROUND_TRIPS = 1.5;

    private final double leastSeconds;
    private double backoff = 1;

    RetransmissionTimer(TcpSettings tcp) {
        this.leastSeconds = tcp.rtoSeconds();
    }

    double seconds(double roundTripSeconds) {
        return Math.max(leastSeconds, ROUND_TRIPS * roundTripSeconds);
    }

    /** Returns the wait for a lost segment, and doubles the next. */
    double expire(double roundTripSeconds) {
        return backOff(seconds(roundTripSeconds));
    }

    /** Returns the wait for a lost SYN, and doubles the next. */
    double expireUnmeasured() {
        return backOff(Math.max(1, leastSeconds));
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
