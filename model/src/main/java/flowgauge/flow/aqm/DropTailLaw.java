package flowgauge.flow.aqm;

import flowgauge.scenario.SwitchProfile;
import org.jspecify.annotations.Nullable;

/** A queue that drops is full (Geyer, Schneele and Carle 2013, equation 14). */
record DropTailLaw(@Nullable SwitchProfile profile) implements QueueLaw {
    @Override
    public Ramp ramp(double frames) {
        // After a drop, a measured switch drains to its readmission length and then fills again.
        double mean = profile == null
                ? frames
                : frames * (profile.queueFrames() + profile.readmitFrames()) / (2.0 * profile.queueFrames());
        return new Ramp(mean, mean, 0);
    }

    @Override
    public boolean isDropTail() {
        return true;
    }
}
