package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import flowgauge.scenario.Limit;

/** Drops an arrival that would take the queue over its limit. A frame larger than the limit passes an idle queue. */
record DropTail(Limit limit) implements Admission {
    @Override
    public boolean admits(Frame frame, int waitingFrames, long waitingBytes, long idleTicks) {
        return limit.inBytes()
                ? waitingBytes + frame.bytes <= limit.amount() || idleTicks >= 0
                : waitingFrames < limit.amount();
    }
}
