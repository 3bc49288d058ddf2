package flowgauge.flow.aqm;

import flowgauge.flow.constants.Constant;
import flowgauge.scenario.Red;

/** RED (Floyd and Jacobson 1993): the queue stands where its drop probability is the one that the flows need. */
record RedLaw(Red red) implements QueueLaw {

    @Override
    public String name() {
        return "RED";
    }

    @Override
    public Ramp ramp(double frames, double frameSeconds) {
        if (!(red.minFrames() < frames)) {
            return Ramp.flat(frames);
        }
        double full = Math.min(frames, red.maxFrames());
        double p = red.maxProbability() * (full - red.minFrames()) / (red.maxFrames() - red.minFrames());
        // Spreading the drops evenly puts 1 to 1/p frames between two, and so nearly doubles their rate.
        return new Ramp(red.minFrames(), full, -Math.log1p(-Math.min(0.99, 2 * p / (1 + p))));
    }

    @Override
    public Dynamics dynamics() {
        return new Dynamics(
                0,
                Constant.RED_OVERSHOOT,
                Constant.RED_RISE,
                Constant.RED_DEPTH,
                Constant.RED_DESYNC,
                Constant.RED_EVENTS,
                Constant.RED_SHARE,
                Constant.RED_RTT);
    }
}
