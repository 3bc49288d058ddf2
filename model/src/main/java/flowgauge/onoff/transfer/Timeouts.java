package flowgauge.onoff.transfer;

import flowgauge.scenario.TcpSettings;

/** The waits for retransmission timers, from Cardwell, Savage and Anderson, "Modeling TCP Latency", INFOCOM 2000. */
final class Timeouts {
    private Timeouts() {}

    /** Returns the mean length of a run of timeouts that double six times at most, in first timeouts. */
    static double backoff(double p) {
        return (1 + p * (1 + p * (2 + p * (4 + p * (8 + p * (16 + p * 32)))))) / (1 - p);
    }

    /** Returns the mean time that a handshake waits for lost SYNs and SYN-ACKs. */
    static double handshakeSeconds(TcpSettings tcp, double dataLoss, double ackLoss) {
        return Math.max(1, tcp.rtoSeconds()) * (dataLoss * backoff(dataLoss) + ackLoss * backoff(ackLoss));
    }

    /** Returns the probability that a loss in a window of so many segments ends in a timeout. */
    static double probability(double p, double window) {
        if (window <= 3) {
            return 1;
        }
        double three = lossAmong(p, 3);
        return Math.min(1, (1 + (1 - three) * lossAmong(p, window - 3)) * three / lossAmong(p, window));
    }

    /** Returns the probability that at least one of so many segments is lost. */
    static double lossAmong(double p, double segments) {
        return -Math.expm1(segments * Math.log1p(-p));
    }
}
