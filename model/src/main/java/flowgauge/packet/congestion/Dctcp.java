package flowgauge.packet.congestion;

import flowgauge.scenario.TcpSettings;

/** Data Center TCP (RFC 8257, section 3.3): an ECN echo cuts cwnd by half of the part of the data that is marked. */
final class Dctcp extends LinuxReno {
    private static final double GAIN = 1.0 / 16;

    private double alpha = 1;
    private long windowEnd;
    private long acked;
    private long marked;

    Dctcp(TcpSettings settings) {
        super(settings);
    }

    @Override
    public void onAck(AckSample ack) {
        acked += ack.acked;
        marked += ack.ecnEcho ? ack.acked : 0;
        if (ack.acked > 0 && ack.priorDelivered >= windowEnd) {
            alpha += GAIN * ((double) marked / acked - alpha);
            windowEnd = ack.delivered;
            acked = 0;
            marked = 0;
        }
    }

    @Override
    public void onEcnEcho(long flightSize) {
        reduceTo(cwnd * (1 - alpha / 2));
    }

    /** An echo cuts cwnd at once, as in the RFC and ns-3. */
    @Override
    public boolean usesPrr(boolean afterLoss) {
        return afterLoss;
    }
}
