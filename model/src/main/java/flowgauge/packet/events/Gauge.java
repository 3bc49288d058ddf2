package flowgauge.packet.events;

/** A count that changes over time, with its integral. */
public final class Gauge {
    private int level;
    private long changedAt;
    private double area;

    public int level() {
        return level;
    }

    public void add(int change, long now) {
        area = area(now);
        changedAt = now;
        level += change;
    }

    /** Returns the integral of the level from the start of the run, in ticks. */
    public double area(long now) {
        return area + (double) level * (now - changedAt);
    }
}
