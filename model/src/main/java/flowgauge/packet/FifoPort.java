package flowgauge.packet;

import flowgauge.scenario.Queue;
import flowgauge.scenario.SwitchProfile;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A port with a single first-in first-out queue. A frame's time of sending is known when it arrives, so it is passed on
 * at once and the hop costs one event.
 */
final class FifoPort extends OneEventPort {
    private final int limitFrames;
    private final boolean unlimited;

    /** Any rule other than a plain limit in frames, which is the common case and has a quicker test. */
    private final @Nullable Admission admission;

    private final @Nullable Shaper shaper;
    private long freeAt;

    private FifoPort(Line line, int limitFrames, @Nullable Admission admission, @Nullable Shaper shaper) {
        super(line);
        this.limitFrames = limitFrames;
        this.admission = admission;
        this.shaper = shaper;
        this.unlimited = admission == null && limitFrames == Integer.MAX_VALUE;
    }

    static FifoPort of(Line line, Queue.Fifo fifo, SplittableRandom random) {
        boolean plain = fifo.red() == null && !fifo.limit().inBytes();
        return new FifoPort(
                line,
                (int) Math.min(Integer.MAX_VALUE, fifo.limit().amount()),
                plain ? null : Admission.of(fifo, line, random),
                fifo.shapeBps() == Queue.UNSHAPED ? null : new Shaper(fifo.shapeBps()));
    }

    /** Returns the output queue with draining that explains the NetGear switch. */
    static FifoPort draining(Line line, SwitchProfile profile) {
        return new FifoPort(line, profile.queueFrames(), new Draining(profile), null);
    }

    @Override
    void accept(Frame frame, long now) {
        int bytes = frame.bytes;
        if (!unlimited && !admits(bytes, now)) {
            line.drop(frame);
            return;
        }
        long start = later(now, freeAt);
        if (shaper != null) {
            start = later(start, shaper.eligibleAt());
            shaper.charge(bytes, start);
        }
        freeAt = Math.min(Ticks.NEVER, start + line.sendingTicks(bytes));
        if (unlimited && freeAt < line.agenda.nextLook()) {
            backlog.addUnseen(now, start, bytes);
        } else {
            backlog.add(now, start, bytes);
        }
        line.carry(frame, freeAt);
    }

    private boolean admits(int bytes, long now) {
        return admission == null
                ? !backlog.holds(limitFrames, now)
                : admission.admits(bytes, backlog.frames(now), backlog.bytes(now), now - freeAt);
    }

    /** Returns the greater time without a branch, which the processor could not predict here. */
    private static long later(long a, long b) {
        long lead = a - b;
        return a - (lead & (lead >> 63));
    }
}
