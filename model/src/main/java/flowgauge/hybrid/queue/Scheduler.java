package flowgauge.hybrid.queue;

import flowgauge.fluid.WaterFilling;
import flowgauge.scenario.Queue;
import java.util.List;

/** Divides a rate among its children, by strict priority or by weighted water-filling. */
final class Scheduler implements QueueNode {
    private final Queue.Scheduler settings;
    private final QueueNode[] children;
    private final double[] demands;
    private final double[] weights;

    Scheduler(Queue.Scheduler settings, List<QueueNode> children) {
        this.settings = settings;
        this.children = children.toArray(QueueNode[]::new);
        this.demands = new double[children.size()];
        this.weights = children.stream().mapToDouble(QueueNode::weight).toArray();
    }

    @Override
    public double weight() {
        return settings.weight();
    }

    @Override
    public double demandBps() {
        double total = 0;
        for (int i = 0; i < children.length; i++) {
            demands[i] = children[i].demandBps();
            total += demands[i];
        }
        return Math.min(total, settings.shapeBps());
    }

    @Override
    public void serve(double offeredBps, double plannedSeconds) {
        double leftBps = Math.min(offeredBps, settings.shapeBps());
        for (int i = 0; i < children.length; i++) {
            if (settings.discipline() == Queue.Discipline.WFQ) {
                children[i].serve(fairShareBps(i, leftBps), plannedSeconds);
            } else {
                children[i].serve(leftBps, plannedSeconds);
                leftBps = Math.max(0, leftBps - demands[i]);
            }
        }
    }

    /** Returns what a child would get if it were backlogged. One that wants less leaves the rest to the others. */
    private double fairShareBps(int child, double totalBps) {
        double demand = demands[child];
        demands[child] = Double.POSITIVE_INFINITY;
        double level = WaterFilling.level(totalBps, demands, weights);
        demands[child] = demand;
        return level * weights[child];
    }
}
