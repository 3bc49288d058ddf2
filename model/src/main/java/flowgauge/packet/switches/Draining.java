package flowgauge.packet.switches;

import flowgauge.packet.aqm.Admission;
import flowgauge.packet.events.Frame;
import flowgauge.scenario.SwitchProfile;

/** After a drop, drops everything until the queue has drained to Q_R (Jin, Nicol and Caesar, section 3.2). */
final class Draining implements Admission {
    private final int queueFrames;
    private final int readmitFrames;
    private boolean draining;

    Draining(SwitchProfile profile) {
        queueFrames = profile.queueFrames();
        readmitFrames = profile.readmitFrames();
    }

    boolean admits(int waitingFrames) {
        draining = draining ? waitingFrames > readmitFrames : waitingFrames >= queueFrames;
        return !draining;
    }

    @Override
    public boolean admits(Frame frame, int waitingFrames, long waitingBytes, long idleTicks) {
        return admits(waitingFrames);
    }
}
