package flowgauge.hybrid;

import flowgauge.scenario.Queue;
import java.util.List;

/** Divides a rate among its children, by strict priority or by weighted water-filling. */
final class Scheduler implements Claim {
    private final Queue.Scheduler settings;
    private final Claim[] children;
    private final double[] demands;

    Scheduler(Queue.Scheduler settings, List<Claim> children) {
        this.settings = settings;
        this.children = children.toArray(Claim[]::new);
        this.demands = new double[children.size()];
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
        double level = 0;
        while (true) {
            double leftBps = totalBps;
            double weights = 0;
            for (int i = 0; i < children.length; i++) {
                if (i != child && demands[i] <= level * children[i].weight()) {
                    leftBps -= demands[i];
                } else {
                    weights += children[i].weight();
                }
            }
            if (!(leftBps / weights > level)) {
                return level * children[child].weight();
            }
            level = leftBps / weights;
        }
    }
}
