package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Limit;
import flowgauge.units.Wire;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flow queueing (RFC 8290, section 4): deficit round robin over hashed CoDel queues, new ones first. */
final class FqCoDel implements QueueDiscipline {
    private static final int QUANTUM_BYTES = Wire.FULL_FRAME_BYTES;
    private static final int MOST_DROPPED_AT_ONCE = 64;

    private final Aqm.FqCoDel settings;
    private final Limit limit;
    private final AqmActions actions;
    private final long perturbation;
    private final @Nullable FlowQueue[] queues;
    private final ArrayDeque<FlowQueue> newQueues = new ArrayDeque<>();
    private final ArrayDeque<FlowQueue> oldQueues = new ArrayDeque<>();
    private int frames;
    private long bytes;

    private final class FlowQueue {
        final CoDel codel = new CoDel(settings.codel(), new DropTail(Limit.UNLIMITED), actions);
        int deficit;
        boolean listed;
    }

    FqCoDel(Aqm.FqCoDel settings, Limit limit, AqmActions actions, SplittableRandom random) {
        this.settings = settings;
        this.limit = limit;
        this.actions = actions;
        this.perturbation = random.nextLong();
        this.queues = new FlowQueue[settings.flows()];
    }

    @Override
    public void enqueue(Frame frame, long now, long idleTicks) {
        FlowQueue queue = queueOf(frame.flowHash);
        frames++;
        bytes += frame.bytes;
        queue.codel.enqueue(frame, now, idleTicks);
        if (!queue.listed) {
            queue.listed = true;
            queue.deficit = QUANTUM_BYTES;
            newQueues.add(queue);
        }
        while (limit.inBytes() ? bytes > limit.amount() && idleTicks < 0 : frames > limit.amount()) {
            dropFromLongest(now);
        }
    }

    private FlowQueue queueOf(int flowHash) {
        long mixed = (flowHash + perturbation) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L;
        int index = (int) (((mixed >>> 32) * queues.length) >>> 32);
        FlowQueue queue = queues[index];
        if (queue == null) {
            queue = new FlowQueue();
            queues[index] = queue;
        }
        return queue;
    }

    /** Section 4.1: the queue with the most bytes loses half of them from its head. */
    private void dropFromLongest(long now) {
        FifoQueue longest = Stream.concat(newQueues.stream(), oldQueues.stream())
                .map(queue -> queue.codel.fifo)
                .max(Comparator.comparingLong(FifoQueue::bytes))
                .orElseThrow();
        long half = longest.bytes() / 2;
        for (int i = 0; i < MOST_DROPPED_AT_ONCE && longest.bytes() > half; i++) {
            Frame frame = longest.dequeue(now);
            frames--;
            bytes -= frame.bytes;
            actions.drop(frame);
        }
    }

    /** Section 4.2. */
    @Override
    public Frame dequeue(long now) {
        while (true) {
            ArrayDeque<FlowQueue> list = newQueues.isEmpty() ? oldQueues : newQueues;
            FlowQueue queue = list.element();
            if (queue.deficit <= 0) {
                queue.deficit += QUANTUM_BYTES;
                oldQueues.add(list.remove());
            } else if (queue.codel.frames() > 0) {
                return take(queue, now);
            } else if (newQueues.isEmpty()) {
                oldQueues.remove().listed = false;
            } else {
                // It waits a round among the old ones, or it could starve them by returning as new.
                oldQueues.add(newQueues.remove());
            }
        }
    }

    private Frame take(FlowQueue queue, long now) {
        FifoQueue fifo = queue.codel.fifo;
        frames -= fifo.frames();
        bytes -= fifo.bytes();
        Frame frame = queue.codel.dequeue(now);
        frames += fifo.frames();
        bytes += fifo.bytes();
        queue.deficit -= frame.bytes;
        return frame;
    }

    @Override
    public int frames() {
        return frames;
    }
}
