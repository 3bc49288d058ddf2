package flowgauge.packet.flows;

import java.util.Arrays;

/** How long each number of ON/OFF sources, over all flows, was transferring. */
public final class ActiveSources {
    private long[] ticksAt = new long[16];
    private int active;
    private long changedAt;

    public void add(int change, long now) {
        ticksAt[active] += now - changedAt;
        changedAt = now;
        active += change;
        if (active >= ticksAt.length) {
            ticksAt = Arrays.copyOf(ticksAt, 2 * active);
        }
    }

    public void startMeasuring(long now) {
        Arrays.fill(ticksAt, 0);
        changedAt = now;
    }

    /** Returns the part of the measured time spent at each number, up to the highest that was seen. */
    public double[] distribution(long now) {
        add(0, now);
        int length = ticksAt.length;
        while (length > 1 && ticksAt[length - 1] == 0) {
            length--;
        }
        double total = (double) Arrays.stream(ticksAt).sum();
        return Arrays.stream(ticksAt, 0, length)
                .mapToDouble(ticks -> ticks / total)
                .toArray();
    }
}
