package flowgauge.flow.aqm;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.Aqm;

/** Marking above a threshold K (Alizadeh et al., SIGCOMM 2010): the queue peaks one segment a flow above it. */
record StepMarkingLaw(Aqm.StepMarking step) implements QueueLaw {
    @Override
    public String name() {
        return "step marking";
    }

    @Override
    public Ramp ramp(double frames, double frameSeconds) {
        return Ramp.flat(Math.min(frames, step.thresholdFrames()));
    }

    @Override
    public Dynamics dynamics() {
        return new Dynamics(
                0,
                Constant.MARK_OVERSHOOT,
                Constant.MARK_RISE,
                Constant.MARK_DEPTH,
                Constant.MARK_DESYNC,
                Constant.MARK_EVENTS,
                Constant.MARK_SHARE,
                Constant.MARK_RTT);
    }

    @Override
    public boolean dropsEarly() {
        return false;
    }

    @Override
    public boolean hasSharpThreshold() {
        return true;
    }

    /** It marks for a whole RTT at each peak, so DCTCP's cwnd is 2/m² where random marks give 2/m. */
    @Override
    public double markedPart(double random, Constants constants) {
        return Math.pow(random, constants.of(Constant.MARK_POWER));
    }
}
