package flowgauge.hybrid.queue;

import flowgauge.scenario.Red;

/** RED's moving average of a queue's length, and the drop probability that follows from it. */
final class RedAverage {
    /** The most that the average moves in a step, as a part of the distance between the thresholds. */
    private static final double RAMP_STEP = 0.04;

    private final Red red;
    private final double decayPerFrame;
    private double frames;

    RedAverage(Red red) {
        this.red = red;
        this.decayPerFrame = -Math.log1p(-Math.min(red.averagingWeight(), 1 - 1e-9));
    }

    /**
     * Returns the part of the arrivals that is dropped. Floyd and Jacobson's method 2 makes the gap between drops
     * uniform from 1 to 1/p frames.
     */
    double dropFraction() {
        if (frames >= red.maxFrames()) {
            return 1;
        }
        double p = red.maxProbability() * Math.max(0, frames - red.minFrames()) / (red.maxFrames() - red.minFrames());
        return 2 * p / (1 + p);
    }

    /**
     * Returns the time until the average reaches a threshold, or has moved a little between them.
     *
     * @param samplesPerSecond how often the average is updated
     * @param slope the frames a second by which the queue grows
     */
    double horizonSeconds(double queueFrames, double slope, double samplesPerSecond) {
        double ramp = RAMP_STEP * (red.maxFrames() - red.minFrames());
        double up = frames < red.minFrames()
                ? red.minFrames() - frames + ramp / 4
                : frames < red.maxFrames() ? Math.min(ramp, red.maxFrames() - frames) : Double.POSITIVE_INFINITY;
        double down = frames >= red.maxFrames()
                ? frames - red.maxFrames()
                : frames > red.minFrames() ? ramp : Double.POSITIVE_INFINITY;
        double pace = decayPerFrame * samplesPerSecond;
        double seconds = Math.min(
                secondsToMove(up, queueFrames - frames, slope, pace),
                secondsToMove(down, frames - queueFrames, -slope, pace));
        // The real average moves once a frame, so it cannot chatter about a threshold any faster.
        return Math.max(seconds, 1 / samplesPerSecond);
    }

    /** Returns a time before which the average cannot have moved a distance towards a queue that is a gap ahead. */
    private static double secondsToMove(double distance, double gap, double slope, double pace) {
        if (distance == Double.POSITIVE_INFINITY || (gap <= distance && slope <= 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double speed = pace * Math.max(0, gap);
        double pulled = 2 * distance / (speed + Math.sqrt(speed * speed + 2 * pace * Math.max(0, slope) * distance));
        return gap >= distance ? (distance == 0 ? 0 : pulled) : Math.max(pulled, (distance - gap) / slope);
    }

    /** Follows a queue that changes linearly, by the exact solution of avg' = pace * (queue - avg). */
    void advance(double seconds, double queueBefore, double queueAfter, double samplesPerSecond) {
        double decay = decayPerFrame * samplesPerSecond * seconds;
        if (decay > 0) {
            double taken = -Math.expm1(-decay);
            frames += (queueBefore - frames) * taken + (queueAfter - queueBefore) * (1 - taken / decay);
        }
    }
}
