package flowgauge.flow.paths;

import flowgauge.fluid.WaterFilling;
import flowgauge.scenario.Queue;
import java.util.PrimitiveIterator;
import java.util.function.IntToDoubleFunction;

/**
 * Divides a port's rate among its queues (Geyer, Schneele and Carle 2013, sections 5.2 to 5.5). A node of the queue
 * tree; its leaves are servers with consecutive numbers.
 */
public final class Scheduler {
    private static final Scheduler[] NONE = {};

    private final Scheduler[] children;
    private final boolean weighted;
    /** Whether its children are flow queues, whose weights change with the traffic. */
    private boolean byFlow;

    private final double weight;
    private final double shapeBps;
    private final int firstServer;
    private final int endServer;
    private double wantBps;
    // By child.
    private final double[] wantsBps;
    private final double[] weights;

    private Scheduler(Scheduler[] children, boolean weighted, double weight, double shapeBps, int firstServer) {
        this.children = children;
        this.weighted = weighted;
        wantsBps = new double[children.length];
        weights = new double[children.length];
        for (int i = 0; i < children.length; i++) {
            weights[i] = children[i].weight;
        }
        this.weight = weight;
        this.shapeBps = shapeBps;
        this.firstServer = firstServer;
        this.endServer = children.length == 0 ? firstServer + 1 : children[children.length - 1].endServer;
    }

    /** Makes the tree of a port; {@code flowQueues} tells how many servers each FIFO has, in their order. */
    public static Scheduler of(Queue queue, int firstServer, PrimitiveIterator.OfInt flowQueues) {
        if (!(queue instanceof Queue.Scheduler node)) {
            int count = flowQueues.nextInt();
            Scheduler fifo = new Scheduler(
                    count > 1 ? leaves(count, firstServer) : NONE, true, queue.weight(), queue.shapeBps(), firstServer);
            fifo.byFlow = count > 1;
            return fifo;
        }
        Scheduler[] children = new Scheduler[node.children().size()];
        for (int i = 0; i < children.length; i++) {
            children[i] = of(node.children().get(i), i == 0 ? firstServer : children[i - 1].endServer, flowQueues);
        }
        boolean weighted = node.discipline() == Queue.Discipline.WFQ;
        return new Scheduler(children, weighted, node.weight(), node.shapeBps(), firstServer);
    }

    /** Returns a scheduler that serves so many queues equally. */
    static Scheduler roundRobin(int queues, int firstServer) {
        return new Scheduler(leaves(queues, firstServer), true, 1, Queue.UNSHAPED, firstServer);
    }

    private static Scheduler[] leaves(int queues, int firstServer) {
        Scheduler[] children = new Scheduler[queues];
        for (int i = 0; i < queues; i++) {
            children[i] = new Scheduler(NONE, false, 1, Queue.UNSHAPED, firstServer + i);
        }
        return children;
    }

    /** Tells whether it shares by weight anywhere among two or more nodes that carry something. */
    public boolean weighs(double[] frameBits) {
        int used = 0;
        for (Scheduler child : children) {
            if (child.weighs(frameBits)) {
                return true;
            }
            double largest = 0;
            for (int server = child.firstServer; server < child.endServer; server++) {
                largest = Math.max(largest, frameBits[server]);
            }
            used += largest > 0 ? 1 : 0;
        }
        return weighted && used > 1;
    }

    /** Sets the rate open to each server, given what each asks for. */
    public void divide(double rateBps, double[] demandBps, IntToDoubleFunction flowWeight, double[] shareBps) {
        gather(demandBps, flowWeight);
        offer(rateBps, shareBps);
    }

    private double gather(double[] demandBps, IntToDoubleFunction flowWeight) {
        double sum = children.length == 0 ? demandBps[firstServer] : 0;
        for (int i = 0; i < children.length; i++) {
            wantsBps[i] = children[i].gather(demandBps, flowWeight);
            if (byFlow) {
                weights[i] = flowWeight.applyAsDouble(firstServer + i);
            }
            sum += wantsBps[i];
        }
        wantBps = Math.min(sum, shapeBps);
        return wantBps;
    }

    private void offer(double offeredBps, double[] shareBps) {
        double rate = Math.min(offeredBps, shapeBps);
        if (children.length == 0) {
            shareBps[firstServer] = rate;
        } else if (weighted) {
            offerByWeight(rate, shareBps);
        } else {
            // Equation 15.
            for (Scheduler child : children) {
                child.offer(rate, shareBps);
                rate = Math.max(0, rate - child.wantBps);
            }
        }
    }

    /** If all are served in full, each is also offered what is spare. */
    private void offerByWeight(double rateBps, double[] shareBps) {
        double level = WaterFilling.level(rateBps, wantsBps, weights);
        double spare = rateBps;
        boolean backlogged = false;
        double highest = 0;
        double allWeights = 0;
        for (int i = 0; i < children.length; i++) {
            spare -= wantsBps[i];
            backlogged |= wantsBps[i] > level * weights[i];
            highest = Math.max(highest, wantsBps[i] / weights[i]);
            allWeights += weights[i];
        }
        // Many levels then cover all. This one does not leap as the wants change, which could leave no fixed point.
        level = backlogged ? level : highest + Math.max(0, spare) / allWeights;
        for (int i = 0; i < children.length; i++) {
            double fair = level * weights[i];
            children[i].offer(backlogged ? fair : Math.max(fair, wantsBps[i] + Math.max(0, spare)), shareBps);
        }
    }
}
