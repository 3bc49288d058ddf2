package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.scenario.Aqm;
import flowgauge.units.Wire;

/** Controlled delay (RFC 8289, section 5). An ECN-capable frame is marked and sent where another would be dropped. */
final class CoDel implements QueueDiscipline {
    /** For so many intervals after the dropping state, the next one starts from its drop rate. */
    private static final int MEMORY_INTERVALS = 16;

    final FifoQueue fifo;

    private final AqmActions actions;
    private final long targetTicks;
    private final long intervalTicks;
    private int largestBytes = Wire.FULL_FRAME_BYTES;

    /** When the sojourn time will have been above target for an interval, or never while it is below. */
    private long persistentAt = Ticks.NEVER;

    private boolean dropping;
    private long dropNext;
    private long count;
    private long lastCount;

    CoDel(Aqm.CoDel settings, Admission limit, AqmActions actions) {
        this.fifo = new FifoQueue(limit, actions);
        this.actions = actions;
        this.targetTicks = Ticks.of(settings.targetSeconds());
        this.intervalTicks = Ticks.of(settings.intervalSeconds());
    }

    @Override
    public void enqueue(Frame frame, long now, long idleTicks) {
        frame.stamp(now);
        largestBytes = Math.max(largestBytes, frame.bytes);
        fifo.enqueue(frame, now, idleTicks);
    }

    @Override
    public Frame dequeue(long now) {
        Frame frame = take(now);
        if (!dropping && now >= persistentAt) {
            dropping = true;
            long recent = count - lastCount;
            count = recent > 1 && now - dropNext < MEMORY_INTERVALS * intervalTicks ? recent : 1;
            lastCount = count;
            dropNext = controlLaw(now);
            return actions.mark(frame) ? frame : replace(frame, now);
        }
        boolean marked = false;
        while (dropping && !marked && now >= dropNext) {
            count++;
            marked = actions.mark(frame);
            if (!marked) {
                frame = replace(frame, now);
            }
            if (dropping) {
                dropNext = controlLaw(dropNext);
            }
        }
        return frame;
    }

    private Frame replace(Frame dropped, long now) {
        actions.drop(dropped);
        return take(now);
    }

    /** The RFC's dodequeue. A queue of one frame or less is never a standing one, so the last frame is safe. */
    private Frame take(long now) {
        Frame frame = fifo.dequeue(now);
        if (frame.sojournTicks(now) < targetTicks || fifo.bytes() <= largestBytes) {
            persistentAt = Ticks.NEVER;
            dropping = false;
        } else if (persistentAt == Ticks.NEVER) {
            persistentAt = now + intervalTicks;
        }
        return frame;
    }

    private long controlLaw(long time) {
        return time + (long) (intervalTicks / Math.sqrt((double) count));
    }

    @Override
    public int frames() {
        return fifo.frames();
    }
}
