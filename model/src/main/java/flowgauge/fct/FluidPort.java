package flowgauge.fct;

import flowgauge.fluid.WaterFilling;
import flowgauge.routing.Port;
import flowgauge.scenario.Queue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A port's queues and the scheduler that shares its rate among them. It is brought up to date only when it is read. */
final class FluidPort {
    /** A starved queue is still served a little, so that every rate and delay stays finite. */
    private static final double LEAST_SHARE = 0.001;

    final Port port;
    final FluidQueue[] queues;

    /** Its queue, if it has only one, as nearly all have. */
    final @Nullable FluidQueue lone;

    private double updatedSeconds;

    FluidPort(Port port) {
        this.port = port;
        queues = port.queue().leaves().stream().map(FluidQueue::new).toArray(FluidQueue[]::new);
        lone = queues.length == 1 ? queues[0] : null;
        serve(port.queue(), 0, port.link().rateBps());
    }

    void advanceTo(double now) {
        if (now == updatedSeconds) {
            return;
        } else if (lone != null) {
            lone.advance(now - updatedSeconds);
        } else {
            advanceAll(now - updatedSeconds);
        }
        updatedSeconds = now;
    }

    private void advanceAll(double seconds) {
        for (double left = seconds; left > 0; ) {
            double step = left;
            for (FluidQueue queue : queues) {
                step = Math.min(step, queue.secondsToEmpty());
            }
            for (FluidQueue queue : queues) {
                queue.advance(step);
            }
            left -= step;
            reschedule();
        }
    }

    /** Shares the rate anew, after arrivals have changed. */
    void reschedule() {
        if (lone == null) {
            serve(port.queue(), 0, port.link().rateBps());
        }
    }

    /** Offers a rate to a node of the tree, whose first FIFO has an index. */
    private void serve(Queue node, int first, double offeredBps) {
        double rateBps = Math.min(offeredBps, node.shapeBps());
        if (!(node instanceof Queue.Scheduler scheduler)) {
            queues[first].serviceBps = Math.max(
                    rateBps, LEAST_SHARE * Math.min(node.shapeBps(), port.link().rateBps()));
            return;
        }
        List<Queue> children = scheduler.children();
        int[] firsts = new int[children.size()];
        double[] wants = new double[children.size()];
        for (int i = 0; i < wants.length; i++) {
            firsts[i] = i == 0
                    ? first
                    : firsts[i - 1] + children.get(i - 1).leaves().size();
            wants[i] = wantedBps(children.get(i), firsts[i]);
        }
        double[] weights = children.stream().mapToDouble(Queue::weight).toArray();
        double left = rateBps;
        for (int i = 0; i < wants.length; i++) {
            double[] ifBacklogged = wants.clone();
            ifBacklogged[i] = Double.POSITIVE_INFINITY;
            serve(
                    children.get(i),
                    firsts[i],
                    switch (scheduler.discipline()) {
                        case PRIORITY -> left;
                        case WFQ -> weights[i] * WaterFilling.level(rateBps, ifBacklogged, weights);
                    });
            left = Math.max(0, left - wants[i]);
        }
    }

    private double wantedBps(Queue node, int first) {
        if (!(node instanceof Queue.Scheduler scheduler)) {
            return Math.min(
                    node.shapeBps(), queues[first].bits > 0 ? Double.POSITIVE_INFINITY : queues[first].arrivingBps);
        }
        double bps = 0;
        int next = first;
        for (Queue child : scheduler.children()) {
            bps += wantedBps(child, next);
            next += child.leaves().size();
        }
        return Math.min(node.shapeBps(), bps);
    }
}
