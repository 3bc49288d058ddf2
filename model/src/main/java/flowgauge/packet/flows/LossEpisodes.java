package flowgauge.packet.flows;

import flowgauge.packet.events.Ticks;
import java.util.Arrays;

/**
 * The runs of consecutive frames that a flow loses. Losses at different hops are not reported in the order of sending,
 * so a run stays open until a later frame has arrived.
 */
final class LossEpisodes {
    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int FIRST_SENT_AT = 2;
    private static final int LAST_SENT_AT = 3;
    private static final int FIELDS = 4;
    private static final int MOST_OPEN = 4096;

    /** The open runs in the order of sending, each as {@link #FIELDS} values. */
    private long[] open = {};

    private int used;
    private long episodes;
    private long frames;
    private double gapTicks;
    private long lastEndedAt;

    /** Counts a lost frame, given the highest serial number that has arrived. */
    void add(long serial, long sentAt, long arrivedSerial) {
        close(arrivedSerial);
        frames++;
        int after = used;
        while (after > 0 && open[after - FIELDS + FIRST] > serial) {
            after -= FIELDS;
        }
        int before = after - FIELDS;
        boolean extendsBefore = before >= 0 && open[before + LAST] == serial - 1;
        boolean extendsAfter = after < used && open[after + FIRST] == serial + 1;
        if (extendsBefore && extendsAfter) {
            open[before + LAST] = open[after + LAST];
            open[before + LAST_SENT_AT] = open[after + LAST_SENT_AT];
            remove(after, after + FIELDS);
            return;
        }
        if (!extendsBefore && !extendsAfter) {
            insert(after);
        }
        if (!extendsBefore) {
            open[after + FIRST] = serial;
            open[after + FIRST_SENT_AT] = sentAt;
        }
        if (!extendsAfter) {
            int run = extendsBefore ? before : after;
            open[run + LAST] = serial;
            open[run + LAST_SENT_AT] = sentAt;
        }
    }

    private void insert(int at) {
        if (used == open.length) {
            open = Arrays.copyOf(open, 2 * used + FIELDS);
        }
        System.arraycopy(open, at, open, at + FIELDS, used - at);
        used += FIELDS;
    }

    private void remove(int from, int to) {
        System.arraycopy(open, to, open, from, used - to);
        used -= to - from;
    }

    private void close(long arrivedSerial) {
        int run = 0;
        while (run < used && (open[run + LAST] < arrivedSerial || used - run > MOST_OPEN * FIELDS)) {
            if (episodes++ > 0) {
                gapTicks += (double) Math.max(0, open[run + FIRST_SENT_AT] - lastEndedAt);
            }
            lastEndedAt = Math.max(lastEndedAt, open[run + LAST_SENT_AT]);
            run += FIELDS;
        }
        if (run > 0) {
            remove(0, run);
        }
    }

    long frames() {
        return frames;
    }

    /** Returns the mean length of a run, or NaN without any. This ends the counting. */
    double meanFrames() {
        close(Long.MAX_VALUE);
        return (double) frames / episodes;
    }

    /** Returns the mean time from one run's last frame to the next one's first, or NaN. This ends the counting. */
    double meanGapSeconds() {
        close(Long.MAX_VALUE);
        return episodes < 2 ? Double.NaN : Ticks.toSeconds(gapTicks / (episodes - 1));
    }
}
