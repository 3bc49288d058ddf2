package flowgauge.fct;

import flowgauge.engine.FlowMetric;

/** What one flow's trains met in the measured time. */
final class Tally {
    double deliveredBits;
    double frames;
    double lostFrames;
    double markedFrames;

    /** Sums over the frames sent. */
    double rttSeconds;

    double delaySeconds;

    /** The transfers that lost their SYN or the end of a flight, where no duplicate ACKs follow. */
    int stalledTransfers;

    void add(Train train, double bits, double lost, double delay, double rtt) {
        deliveredBits += bits * (1 - lost / train.frames);
        frames += train.frames;
        lostFrames += lost;
        markedFrames += train.markedPart * train.frames;
        delaySeconds += (delay + train.scheduledSeconds) * train.frames;
        rttSeconds += (rtt + train.scheduledSeconds) * train.frames;
    }

    double get(FlowMetric metric, double seconds) {
        return switch (metric) {
            case THROUGHPUT -> deliveredBits / seconds;
            case RTT -> rttSeconds / frames;
            case DELAY -> delaySeconds / frames;
            case LOSS -> frames == 0 ? 0 : lostFrames / frames;
            case MARKING -> markedFrames / frames;
            default -> Double.NaN;
        };
    }
}
