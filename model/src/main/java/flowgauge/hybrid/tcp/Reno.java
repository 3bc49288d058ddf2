package flowgauge.hybrid.tcp;

import flowgauge.scenario.TcpSettings;

/** The additive increase of RFC 5681. */
final class Reno extends CongestionControl {
    private final double acksPerSegment;

    Reno(TcpSettings tcp, double ackSurvival) {
        super(tcp);
        acksPerSegment = ackSurvival / tcp.ackEvery();
    }

    /** Each ACK adds 1/cwnd, and a round trip's ACKs answer a cwnd that was about one segment smaller. */
    @Override
    double perRoundTrip(double nowSeconds, double cwnd, double rttSeconds) {
        return acksPerSegment * cwnd / (cwnd + 1);
    }
}
