package flowgauge.flow.aqm;

import flowgauge.flow.constants.Constant;
import flowgauge.scenario.Aqm;

/** CoDel (RFC 8289): the sojourn time stands near the target, and above it for as long as the drop rate must climb. */
record CoDelLaw(Aqm.CoDel codel) implements QueueLaw {
    /** The signal at which the sojourn time is a whole interval over the target. */
    private static final double SIGNAL_PER_INTERVAL = 0.5;

    @Override
    public String name() {
        return "CoDel";
    }

    @Override
    public Ramp ramp(double frames, double frameSeconds) {
        double onset = codel.targetSeconds() / frameSeconds;
        double interval = codel.intervalSeconds() / frameSeconds;
        double full = Math.min(frames, onset + interval);
        return onset < full
                ? new Ramp(onset, full, SIGNAL_PER_INTERVAL * (full - onset) / interval)
                : Ramp.flat(frames);
    }

    @Override
    public Dynamics dynamics() {
        return new Dynamics(
                codel.intervalSeconds(),
                Constant.CODEL_OVERSHOOT,
                Constant.CODEL_RISE,
                Constant.CODEL_DEPTH,
                Constant.CODEL_DESYNC,
                Constant.CODEL_EVENTS,
                Constant.CODEL_SHARE,
                Constant.CODEL_RTT);
    }
}
