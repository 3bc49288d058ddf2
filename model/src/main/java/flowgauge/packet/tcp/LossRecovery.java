package flowgauge.packet.tcp;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.scenario.TcpSettings;

/** Finds out what was lost, tells congestion control, and chooses the segments that a {@link TcpSender} transmits. */
interface LossRecovery {
    /** The duplicate ACKs that signal a loss. */
    int DUPLICATE_THRESHOLD = 3;

    /** Takes an ACK, after {@link TcpSender#unacknowledged} has advanced by so many segments, perhaps none. */
    void onAck(Frame ack, long acknowledged, long now);

    /** Takes everything outstanding for lost, and tells whether ssthresh has been lowered for this window already. */
    boolean onTimeout(long now);

    /** Sends all that the windows allow. */
    void sendMore(long now);

    static LossRecovery of(TcpSender sender, TcpSettings.Variant variant, EventLoop loop) {
        return switch (variant) {
            case RENO -> new RenoRecovery(sender, false);
            case NEWRENO -> new RenoRecovery(sender, true);
            case SACK, CUBIC, BBR, DCTCP -> new RackRecovery(sender, loop);
        };
    }
}
