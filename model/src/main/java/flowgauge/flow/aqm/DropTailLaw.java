package flowgauge.flow.aqm;

import flowgauge.scenario.SwitchProfile;
import org.jspecify.annotations.Nullable;

/** A queue that drops is full (Geyer, Schneele and Carle 2013, equation 14). */
record DropTailLaw(@Nullable SwitchProfile profile) implements QueueLaw {

    @Override
    public String name() {
        return "drop-tail";
    }

    @Override
    public Ramp ramp(double frames, double frameSeconds) {
        // After a drop, a measured switch drains to its readmission length and then fills again.
        double mean = profile == null
                ? frames
                : frames * (profile.queueFrames() + profile.readmitFrames()) / (2.0 * profile.queueFrames());
        return Ramp.flat(mean);
    }

    @Override
    public @Nullable Dynamics dynamics() {
        return null;
    }
}
