package flowgauge.flow.aqm;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Red;
import flowgauge.scenario.SwitchProfile;
import org.jspecify.annotations.Nullable;

/** The steady state of a queue discipline. Its signal is a drop, or for an ECN-capable frame a mark. */
public interface QueueLaw {
    /**
     * Returns the law of a FIFO. An AQM whose threshold lies beyond the limit, or that has nothing to mark and cannot drop,
     * is drop-tail.
     *
     * @param profile the measured switch that it belongs to
     * @param ect whether ECN-capable data crosses it
     * @param frames how many of its largest frames it holds
     * @param frameSeconds the time in which it sends one
     */
    static QueueLaw of(Aqm aqm, @Nullable SwitchProfile profile, boolean ect, double frames, double frameSeconds) {
        QueueLaw law =
                switch (aqm.kind()) {
                    case DROP_TAIL -> new DropTailLaw(profile);
                    case RED -> new RedLaw((Red) aqm);
                    case STEP_MARKING -> new StepMarkingLaw((Aqm.StepMarking) aqm);
                    case CODEL -> new CoDelLaw((Aqm.CoDel) aqm);
                    case FQ_CODEL -> new CoDelLaw(((Aqm.FqCoDel) aqm).codel());
                };
        boolean inert = law.dynamics() != null
                && !((ect || law.dropsEarly()) && law.ramp(frames, frameSeconds).onsetFrames() < frames);
        return inert ? new DropTailLaw(profile) : law;
    }

    /** Returns its name for people. */
    String name();

    /** Returns where the queue stands at each strength of the signal, if it would hold so many frames without AQM. */
    Ramp ramp(double frames, double frameSeconds);

    /** Returns how TCP's sawtooth moves the queue about that place, or null if it drops only when it overflows. */
    @Nullable
    Dynamics dynamics();

    /** Tells whether it drops the frames that it cannot mark. */
    default boolean dropsEarly() {
        return true;
    }

    /** Tells whether the length of the queue at a frame's arrival decides its fate, so that the phase of flows matters. */
    default boolean hasSharpThreshold() {
        return false;
    }

    /** Returns the part of the frames that it marks, when its marks slow TCP as much as a random part would. */
    default double markedPart(double random, Constants constants) {
        return random;
    }

    /**
     * The lengths between which a queue grows with its signal.
     *
     * @param fullSignal minus the logarithm of the part that it spares on reaching {@code fullFrames}
     */
    record Ramp(double onsetFrames, double fullFrames, double fullSignal) {
        /** Returns a ramp that has the same length at any signal. */
        public static Ramp flat(double frames) {
            return new Ramp(frames, frames, 0);
        }
    }

    /**
     * The constants of an AQM's sawtooth, and of how it spreads its signal over flows.
     *
     * @param lagSeconds how long the queue must be over the threshold before the first signal
     */
    record Dynamics(
            double lagSeconds,
            Constant overshoot,
            Constant rise,
            Constant depth,
            Constant desync,
            Constant events,
            Constant share,
            Constant rtt) {}
}
