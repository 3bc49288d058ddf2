package flowgauge.packet.ports;

import flowgauge.packet.aqm.Admission;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A port with a single first-in first-out queue. A frame's time of sending is known when it arrives, so it is passed on
 * at once and the hop costs one event.
 */
public final class FifoPort extends OneEventPort {
    private final int limitFrames;
    private final boolean unlimited;

    /** Any rule other than a plain limit in frames, which is the common case and has a quicker test. */
    private final @Nullable Admission admission;

    private final @Nullable Shaper shaper;
    private long freeAt;

    private FifoPort(Link link, int limitFrames, @Nullable Admission admission, @Nullable Shaper shaper) {
        super(link);
        this.limitFrames = limitFrames;
        this.admission = admission;
        this.shaper = shaper;
        this.unlimited = admission == null && limitFrames == Integer.MAX_VALUE;
    }

    /** Makes a port whose rule of admission is all that limits it. */
    public FifoPort(Link link, Admission admission) {
        this(link, Integer.MAX_VALUE, admission, null);
    }

    public static FifoPort of(Link link, Queue.Fifo fifo, Admission admission) {
        boolean plain = fifo.aqm().equals(Aqm.DROP_TAIL) && !fifo.limit().inBytes();
        return new FifoPort(
                link,
                (int) Math.min(Integer.MAX_VALUE, fifo.limit().amount()),
                plain ? null : admission,
                fifo.shapeBps() == Queue.UNSHAPED ? null : new Shaper(fifo.shapeBps()));
    }

    @Override
    public void accept(Frame frame, long now) {
        int bytes = frame.bytes;
        if (!unlimited && !admits(frame, now)) {
            link.drop(frame);
            return;
        }
        long start = later(now, freeAt);
        if (shaper != null) {
            start = later(start, shaper.eligibleAt());
            shaper.charge(bytes, start);
        }
        freeAt = Math.min(Ticks.NEVER, start + link.sendingTicks(bytes));
        if (unlimited && freeAt < link.loop.nextReading()) {
            backlog.addUnseen(now, start, bytes);
        } else {
            backlog.add(now, start, bytes);
        }
        link.carry(frame, freeAt);
    }

    private boolean admits(Frame frame, long now) {
        return admission == null
                ? !backlog.holds(limitFrames, now)
                : admission.admits(frame, backlog.frames(now), backlog.bytes(now), now - freeAt);
    }

    /** Returns the greater time without a branch, which the processor could not predict here. */
    private static long later(long a, long b) {
        long lead = a - b;
        return a - (lead & (lead >> 63));
    }
}
