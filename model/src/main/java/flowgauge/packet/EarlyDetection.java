package flowgauge.packet;

import flowgauge.scenario.Red;
import flowgauge.units.Wire;
import java.util.SplittableRandom;

/** Floyd and Jacobson, "Random Early Detection Gateways for Congestion Avoidance", 1993, figure 2. */
final class EarlyDetection implements Admission {
    private final Red red;
    private final Admission limit;
    private final SplittableRandom random;
    private final double fullFrameTicks;
    private double averageFrames;
    private long sinceDrop = -1;

    /** The part of the present idle period by which the average has already decayed. */
    private long decayedTicks;

    EarlyDetection(Red red, Admission limit, Line line, SplittableRandom random) {
        this.red = red;
        this.limit = limit;
        this.random = random;
        this.fullFrameTicks = Wire.FULL_FRAME_BYTES * line.ticksPerByte();
    }

    @Override
    public boolean admits(int frameBytes, int waitingFrames, long waitingBytes, long idleTicks) {
        if (idleTicks > 0) {
            averageFrames *= Math.pow(1 - red.averagingWeight(), (idleTicks - decayedTicks) / fullFrameTicks);
        } else {
            averageFrames += red.averagingWeight() * (waitingFrames - averageFrames);
        }
        boolean admitted = !dropsEarly() && limit.admits(frameBytes, waitingFrames, waitingBytes, idleTicks);
        decayedTicks = admitted ? 0 : Math.max(0, idleTicks);
        return admitted;
    }

    private boolean dropsEarly() {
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
