package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import java.util.ArrayDeque;

/** First in, first out, behind a rule of admission. */
final class FifoQueue implements QueueDiscipline {
    private final ArrayDeque<Frame> frames = new ArrayDeque<>();
    private final Admission admission;
    private final AqmActions actions;
    private long bytes;

    FifoQueue(Admission admission, AqmActions actions) {
        this.admission = admission;
        this.actions = actions;
    }

    @Override
    public void enqueue(Frame frame, long now, long idleTicks) {
        if (admission.admits(frame, frames.size(), bytes, idleTicks)) {
            frames.add(frame);
            bytes += frame.bytes;
        } else {
            actions.drop(frame);
        }
    }

    @Override
    public Frame dequeue(long now) {
        Frame frame = frames.remove();
        bytes -= frame.bytes;
        return frame;
    }

    @Override
    public int frames() {
        return frames.size();
    }

    long bytes() {
        return bytes;
    }

    @Override
    public Admission admissionAlone() {
        return admission;
    }
}
