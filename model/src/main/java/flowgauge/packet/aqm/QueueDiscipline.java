package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Holds the frames of a queue. It may mark or drop any of them, at enqueue or at dequeue. */
public interface QueueDiscipline {
    /**
     * Takes a frame over.
     *
     * @param idleTicks as for {@link Admission#admits}
     */
    void enqueue(Frame frame, long now, long idleTicks);

    /** Removes the frame to send next. The queue must not be empty, and so may not drop its last frame here. */
    Frame dequeue(long now);

    /** Returns the number of frames that wait. */
    int frames();

    /** Returns the rule by which it admits frames, if that is all that it does. */
    default @Nullable Admission admissionAlone() {
        return null;
    }

    /** Returns the discipline of a FIFO of the scenario, on a link that takes so long for a byte. */
    static QueueDiscipline of(Queue.Fifo fifo, AqmActions actions, double ticksPerByte, SplittableRandom random) {
        Admission limit = new DropTail(fifo.limit());
        Aqm aqm = fifo.aqm();
        return switch (aqm.kind()) {
            case DROP_TAIL -> new FifoQueue(limit, actions);
            case RED ->
                new FifoQueue(new RandomEarlyDetection((Red) aqm, limit, actions, ticksPerByte, random), actions);
            case STEP_MARKING ->
                new FifoQueue(new StepMarking(((Aqm.StepMarking) aqm).thresholdFrames(), limit, actions), actions);
            case CODEL -> new CoDel((Aqm.CoDel) aqm, limit, actions);
            case FQ_CODEL -> new FqCoDel((Aqm.FqCoDel) aqm, fifo.limit(), actions, random);
        };
    }
}
