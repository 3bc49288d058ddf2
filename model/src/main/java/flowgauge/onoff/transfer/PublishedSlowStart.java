package flowgauge.onoff.transfer;

import flowgauge.onoff.SourceClass;
import flowgauge.scenario.TcpSettings;

/** The paper's slow-start state, equations 16 and 17, for a transfer of the mean size. */
public final class PublishedSlowStart implements Opening {
    private final SourceClass sources;
    private final TcpSettings tcp;
    private final double growth;
    private final double firstWindow;

    /** The segments of a transfer, or fewer if the window reaches its limit before they are sent. */
    private final double mostSegments;

    public PublishedSlowStart(SourceClass sources) {
        this.sources = sources;
        tcp = sources.tcp;
        growth = 1 + 1.0 / tcp.ackEvery();
        firstWindow = Math.min(tcp.initialWindow(), tcp.window());
        mostSegments = Math.min(sources.sizes.meanSegments(), (growth * tcp.window() - firstWindow) / (growth - 1));
    }

    @Override
    public Pace pace(Conditions path) {
        double p = path.loss();
        double rtt = path.rttSeconds();
        double segments = mostSegments;
        double recoverySeconds = 0;
        if (p > 0) {
            double anyLoss = Timeouts.lossAmong(p, mostSegments);
            segments = Math.min(mostSegments, anyLoss * (1 - p) / p + 1);
            double timeout = Timeouts.probability(p, (segments * (growth - 1) + firstWindow) / growth);
            recoverySeconds = anyLoss * (timeout * tcp.rtoSeconds() * Timeouts.backoff(p) + (1 - timeout) * rtt);
        }
        double handshakeSeconds = rtt + Timeouts.handshakeSeconds(tcp, p, sources.ackLoss);
        // A transfer ends when its last byte arrives, without waiting for the ACK.
        double lastAckSeconds = rtt - path.delaySeconds();
        return new Pace(
                sources.wireBits() * segments / sources.sizes.meanSegments(),
                handshakeSeconds + rounds(segments) * rtt + recoverySeconds - lastAckSeconds);
    }

    /** The paper's T<sub>exp</sub>, in round trips. At {@link #mostSegments} its two cases agree. */
    private double rounds(double segments) {
        return Math.max(1, Math.log(segments * (growth - 1) / firstWindow + 1) / Math.log(growth));
    }
}
