package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import flowgauge.scenario.Red;
import flowgauge.units.Wire;
import java.util.SplittableRandom;

/**
 * Floyd and Jacobson, "Random Early Detection Gateways for Congestion Avoidance", 1993, figure 2. As in Linux, an
 * ECN-capable frame is marked and not dropped even above the upper threshold.
 */
final class RandomEarlyDetection implements Admission {
    private final Red red;
    private final Admission limit;
    private final AqmActions actions;
    private final SplittableRandom random;
    private final double fullFrameTicks;
    private double averageFrames;
    private long sinceDrop = -1;

    /** The part of the present idle period by which the average has already decayed. */
    private long decayedTicks;

    RandomEarlyDetection(Red red, Admission limit, AqmActions actions, double ticksPerByte, SplittableRandom random) {
        this.red = red;
        this.limit = limit;
        this.actions = actions;
        this.random = random;
        this.fullFrameTicks = Wire.FULL_FRAME_BYTES * ticksPerByte;
    }

    @Override
    public boolean admits(Frame frame, int waitingFrames, long waitingBytes, long idleTicks) {
        if (idleTicks > 0) {
            averageFrames *= Math.pow(1 - red.averagingWeight(), (idleTicks - decayedTicks) / fullFrameTicks);
        } else {
            averageFrames += red.averagingWeight() * (waitingFrames - averageFrames);
        }
        boolean congested = signalsCongestion();
        boolean admitted =
                limit.admits(frame, waitingFrames, waitingBytes, idleTicks) && (!congested || actions.mark(frame));
        decayedTicks = admitted ? 0 : Math.max(0, idleTicks);
        return admitted;
    }

    private boolean signalsCongestion() {
        if (averageFrames < red.minFrames()) {
            sinceDrop = -1;
            return false;
        }
        sinceDrop++;
        double base = red.maxProbability() * (averageFrames - red.minFrames()) / (red.maxFrames() - red.minFrames());
        if (averageFrames >= red.maxFrames() || random.nextDouble() * (1 - sinceDrop * base) < base) {
            sinceDrop = 0;
            return true;
        }
        return false;
    }
}
