package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;

/** Marks each ECN-capable arrival that finds a threshold of frames waiting (RFC 8257, section 3.1). */
record StepMarking(int thresholdFrames, Admission limit, AqmActions actions) implements Admission {
    @Override
    public boolean admits(Frame frame, int waitingFrames, long waitingBytes, long idleTicks) {
        boolean admitted = limit.admits(frame, waitingFrames, waitingBytes, idleTicks);
        if (admitted && waitingFrames >= thresholdFrames) {
            actions.mark(frame);
        }
        return admitted;
    }
}
