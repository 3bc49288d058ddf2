package flowgauge.hybrid.tcp;

import flowgauge.scenario.TcpSettings;

/** How a variant's cwnd grows in congestion avoidance and shrinks after a loss event. */
abstract class CongestionControl {
    /** The part of cwnd that a loss event leaves. */
    final double beta;

    private boolean begun;

    CongestionControl(TcpSettings tcp) {
        beta = tcp.variant().beta();
    }

    static CongestionControl of(TcpSettings tcp, double ackSurvival) {
        return switch (tcp.variant()) {
            case RENO, NEWRENO, SACK -> new Reno(tcp, ackSurvival);
            case CUBIC -> new Cubic(tcp);
            case BBR, DCTCP -> throw new IllegalArgumentException("hybrid does not declare " + tcp.variant());
        };
    }

    /** Returns ssthresh after a loss event. */
    double reduce(double cwnd) {
        begun = false;
        return Math.max(2, cwnd * beta);
    }

    final boolean hasBegun() {
        return begun;
    }

    /** Begins congestion avoidance, unless it has begun since the last loss. */
    final void begin(double nowSeconds, double cwnd) {
        if (!begun) {
            begun = true;
            beginEpoch(nowSeconds, cwnd);
        }
    }

    void beginEpoch(double nowSeconds, double cwnd) {}

    /** Returns the segments that cwnd gains in a round trip. */
    abstract double perRoundTrip(double nowSeconds, double cwnd, double rttSeconds);

    /** Lets round trips of congestion avoidance pass. */
    void advance(double roundTrips) {}
}
