package flowgauge.flow.aqm;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Red;
import flowgauge.scenario.SwitchProfile;
import org.jspecify.annotations.Nullable;

/** The steady state of a queue discipline. */
public interface QueueLaw {
    /** Returns the law of a FIFO, which may belong to a measured switch. */
    static QueueLaw of(Aqm aqm, @Nullable SwitchProfile profile) {
        return switch (aqm.kind()) {
            case DROP_TAIL -> new DropTailLaw(profile);
            case RED -> new RedLaw((Red) aqm);
            case STEP_MARKING, CODEL, FQ_CODEL -> throw new IllegalArgumentException("flow does not declare " + aqm);
        };
    }

    /** Returns how long the queue is at each drop probability, if it would hold so many frames without AQM. */
    Ramp ramp(double frames);

    /** Tells whether it drops only when it overflows, and so at the peaks of TCP's sawtooth. */
    boolean isDropTail();

    /**
     * The lengths between which a queue grows with its drops.
     *
     * @param fullDrop minus the logarithm of the part that it admits on reaching {@code fullFrames}
     */
    record Ramp(double onsetFrames, double fullFrames, double fullDrop) {}
}
