package flowgauge.hybrid.source;

import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;

/** The idle sources of an ON/OFF group, and the transfers that the others have completed. */
public final class OnOffGroup {
    private final Traffic.OnOff group;
    private final double endSeconds;
    private final RandomGenerator random;
    private final PriorityQueue<Double> wakeUps = new PriorityQueue<>();
    private long completed;
    private double completedSeconds;

    OnOffGroup(Traffic.OnOff group, double startSeconds, double endSeconds, RandomGenerator random) {
        this.group = group;
        this.endSeconds = endSeconds;
        this.random = random;
        for (int source = 0; source < group.count(); source++) {
            idle(startSeconds);
        }
    }

    private void idle(double nowSeconds) {
        double wakeUp = nowSeconds + group.idle().sample(random);
        if (wakeUp < endSeconds) {
            wakeUps.add(wakeUp);
        }
    }

    double nextSeconds() {
        Double next = wakeUps.peek();
        return next == null ? Double.POSITIVE_INFINITY : next;
    }

    /** Begins the next transfer and returns its size on the wire, in full segments. */
    public double begin() {
        wakeUps.remove();
        int mss = group.tcp().mssBytes();
        double bytes = Math.max(1, Math.rint(group.size().sample(random)));
        int rest = (int) (bytes % mss);
        return Math.floor(bytes / mss) + (rest == 0 ? 0 : (double) Wire.tcpFrameBytes(rest) / group.frameBytes());
    }

    void complete(double openedSeconds, double nowSeconds) {
        completed++;
        completedSeconds += nowSeconds - openedSeconds;
        idle(nowSeconds);
    }

    public void startMeasuring() {
        completed = 0;
        completedSeconds = 0;
    }

    public double meanSeconds() {
        return completedSeconds / (double) completed;
    }
}
