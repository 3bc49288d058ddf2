package flowgauge.fct;

import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import flowgauge.units.Wire;

/** A FIFO as a fluid: its content changes by arrivals less service. Its totals only grow, so readers take differences. */
final class FluidQueue {
    private final Queue.Fifo settings;
    private final double markFrames;

    double bits;
    boolean full;
    double arrivingBps;
    double arrivingFps;

    /** The rate at which it is served whenever it has something to send. */
    double serviceBps;

    /** The time for which arrivals were marked, and that time weighted by the part of them that was dropped. */
    double markingSeconds;

    double droppingSeconds;
    double frameSeconds;
    double arrivedBits;
    double droppedBits;

    /** The mean size of the arrivals, by which limits in frames count: an ACK takes a place too. */
    double frameBits = 8.0 * Wire.FULL_FRAME_BYTES;

    FluidQueue(Queue.Fifo settings) {
        this.settings = settings;
        markFrames = switch (settings.aqm().kind()) {
            case DROP_TAIL -> Double.POSITIVE_INFINITY;
            case STEP_MARKING -> ((Aqm.StepMarking) settings.aqm()).thresholdFrames();
            case RED, CODEL, FQ_CODEL -> throw new IllegalArgumentException("unsupported: " + settings.aqm());
        };
    }

    double delaySeconds() {
        return bits / serviceBps;
    }

    double admittedBits() {
        return arrivedBits - droppedBits;
    }

    boolean isMarking() {
        return bits >= markFrames * frameBits;
    }

    double secondsToEmpty() {
        return bits > 0 && arrivingBps < serviceBps ? bits / (serviceBps - arrivingBps) : Double.POSITIVE_INFINITY;
    }

    /** Returns the rate at which a stream leaves: in a FIFO, each gets the server in proportion to its arrivals. */
    double departureBps(double streamBps) {
        return bits > 0 || arrivingBps > serviceBps
                ? serviceBps * streamBps / Math.max(streamBps, arrivingBps)
                : streamBps;
    }

    void advance(double seconds) {
        arrivedBits += arrivingBps * seconds;
        double growthBps = arrivingBps - serviceBps;
        if (bits > 0 || growthBps > 0) {
            change(growthBps, seconds);
        }
    }

    private void change(double growthBps, double seconds) {
        frameBits = arrivingBps > 1 && arrivingFps > 0 ? arrivingBps / arrivingFps : frameBits;
        double limitBits =
                Math.max(bits, settings.limit().amount() * (settings.limit().inBytes() ? 8 : frameBits));
        double after = Math.max(0, Math.min(limitBits, bits + growthBps * seconds));
        double changing = growthBps == 0 ? 0 : Math.min(seconds, (after - bits) / growthBps);
        double markBits = markFrames * frameBits;
        if (Math.max(bits, after) >= markBits) {
            double crossing = Math.min(bits, after) >= markBits ? 0 : (markBits - bits) / growthBps;
            markingSeconds += after >= markBits ? seconds - crossing : crossing;
        }
        full = after == limitBits;
        if (full && growthBps > 0) {
            droppingSeconds += (seconds - changing) * growthBps / arrivingBps;
            droppedBits += (seconds - changing) * growthBps;
        }
        frameSeconds += (changing * (bits + after) / 2 + (seconds - changing) * after) / frameBits;
        bits = after < 1e-3 ? 0 : after;
    }
}
