package flowgauge.packet;

/** A count that changes over time, with its integral. */
final class Gauge {
    private int level;
    private long changedAt;
    private double area;

    int level() {
        return level;
    }

    void add(int change, long now) {
        area = area(now);
        changedAt = now;
        level += change;
    }

    /** Returns the integral of the level from the start of the run, in ticks. */
    double area(long now) {
        return area + (double) level * (now - changedAt);
    }
}
