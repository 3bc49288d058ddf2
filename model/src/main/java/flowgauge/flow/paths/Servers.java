package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The FIFO queues of a network, which the paper calls servers, numbered port by port. Each flow queue of FQ-CoDel is one.
 * A server has two lanes, since AQM drops some frames and marks others: its own number, and {@link #ectLane}.
 */
public final class Servers {
    public final int count;
    public final boolean anyScheduler;

    /** By port: its first server. One more entry ends the last port. */
    public final int[] first;

    /** By port: the most that it sends. */
    public final double[] portBps;

    /** By port: the fixed time from a frame's arrival at the node to its arrival at the next, without sending it. */
    final double[] latencySeconds;

    /** By port: the part of the frames that its link delivers. */
    public final double[] linkPass;

    /** By port: the node that it leads to. */
    final int[] nextNode;

    /** By port: what divides its rate, or null if it has one queue. */
    public final @Nullable Scheduler[] schedulers;

    /** By port: the measured switch that it belongs to, if any. */
    public final @Nullable SwitchProfile[] profiles;

    public final int[] port;
    public final Queue.Fifo[] fifo;

    private final double[] peakBps;
    private final Queue[] trees;

    /** By port: its place among the ports that lead to the same node. */
    private final int[] inputRank;
    /** By port with a scheduler: the first server of each FIFO. One more entry ends the last. */
    private final int[] @Nullable [] firstOfLeaf;

    private @Nullable FlowQueues flowQueues;

    public Servers(Network network, List<RoutedFlow> rows) {
        List<Port> ports = network.ports();
        int portCount = ports.size();
        first = new int[portCount + 1];
        portBps = new double[portCount];
        latencySeconds = new double[portCount];
        linkPass = new double[portCount];
        nextNode = new int[portCount];
        schedulers = new Scheduler[portCount];
        profiles = new SwitchProfile[portCount];
        trees = new Queue[portCount];
        inputRank = new int[portCount];
        firstOfLeaf = new int[portCount][];
        int[] inputs = new int[network.nodes().size()];
        for (int p = 0; p < portCount; p++) {
            nextNode[p] = ports.get(p).to();
            inputRank[p] = inputs[nextNode[p]]++;
        }
        List<Queue.Fifo> leaves = new ArrayList<>(portCount);
        boolean any = false;
        for (int p = 0; p < portCount; p++) {
            Port at = ports.get(p);
            if (flowQueues == null && hasFlowQueues(at.queue())) {
                flowQueues = new FlowQueues(network, rows);
            }
            addPort(p, at, network.switchAt(at.from()), inputs[at.from()], leaves);
            any |= schedulers[p] != null;
        }
        anyScheduler = any;
        count = leaves.size();
        fifo = leaves.toArray(new Queue.Fifo[0]);
        port = new int[count];
        peakBps = new double[count];
        for (int p = 0; p < portCount; p++) {
            for (int server = first[p]; server < first[p + 1]; server++) {
                port[server] = p;
                peakBps[server] = Math.min(portBps[p], fifo[server].shapeBps());
            }
        }
    }

    private static boolean hasFlowQueues(Queue queue) {
        return queue instanceof Queue.Fifo only
                ? FlowQueues.buckets(only) > 1
                : queue.leaves().stream().anyMatch(Servers::hasFlowQueues);
    }

    private int serversOf(int p, int leaf, Queue.Fifo queue) {
        return flowQueues == null ? 1 : flowQueues.used(p, leaf, queue);
    }

    private void addPort(int p, Port at, @Nullable Switch node, int inputs, List<Queue.Fifo> leaves) {
        SwitchProfile profile = node == null ? null : node.profile();
        profiles[p] = profile;
        portBps[p] = at.link().rateBps();
        latencySeconds[p] = at.link().delaySeconds() + (node == null ? 0 : node.processingSeconds());
        linkPass[p] = 1 - at.link().loss();
        trees[p] = at.queue();
        if (profile != null) {
            portBps[p] = Math.min(portBps[p], profile.serviceRateBps());
            latencySeconds[p] += profile.latencySeconds();
            Queue.Fifo queue = Queue.fifo(Limit.frames(profile.queueFrames()));
            trees[p] = queue;
            if (queuesByInput(p)) {
                schedulers[p] = Scheduler.roundRobin(inputs, first[p]);
                leaves.addAll(Collections.nCopies(inputs, queue));
                first[p + 1] = leaves.size();
                return;
            }
        }
        if (trees[p] instanceof Queue.Fifo only && serversOf(p, 0, only) == 1) {
            leaves.add(only);
        } else {
            List<Queue.Fifo> fifos = trees[p].leaves();
            int[] starts = new int[fifos.size() + 1];
            starts[0] = first[p];
            for (int leaf = 0; leaf < fifos.size(); leaf++) {
                leaves.addAll(Collections.nCopies(serversOf(p, leaf, fifos.get(leaf)), fifos.get(leaf)));
                starts[leaf + 1] = leaves.size();
            }
            firstOfLeaf[p] = starts;
            IntStream sizes = IntStream.range(0, fifos.size()).map(leaf -> starts[leaf + 1] - starts[leaf]);
            schedulers[p] = Scheduler.of(trees[p], first[p], sizes.iterator());
        }
        first[p + 1] = leaves.size();
    }

    /** Tells whether a port has a queue for each input of its switch, instead of one for each class. */
    public boolean queuesByInput(int p) {
        SwitchProfile profile = profiles[p];
        return profile != null && profile.architecture() == SwitchProfile.Architecture.INPUT_WRR;
    }

    /** Returns the server that a frame of a {@link FlowQueues#stream} joins at a port, having come by another. */
    public int at(int p, int previousPort, int trafficClass, int stream) {
        int[] starts = firstOfLeaf[p];
        if (starts == null) {
            return schedulers[p] == null ? first[p] : first[p] + inputRank[previousPort];
        }
        int leaf = trees[p].leafOf(trafficClass);
        return starts[leaf]
                + (flowQueues == null ? 0 : flowQueues.number(p, leaf, stream) % (starts[leaf + 1] - starts[leaf]));
    }

    /** Returns the lane of a server's ECN-capable frames. */
    public int ectLane(int server) {
        return count + server;
    }

    private int leafOf(int server) {
        int[] starts = firstOfLeaf[port[server]];
        int leaf = 0;
        while (starts != null && starts[leaf + 1] <= server) {
            leaf++;
        }
        return leaf;
    }

    /** Tells whether a server is one of several flow queues of a FIFO. */
    public boolean isFlowQueue(int server) {
        int[] starts = firstOfLeaf[port[server]];
        return flowQueues != null && starts != null && starts[leafOf(server) + 1] - starts[leafOf(server)] > 1;
    }

    /** Sets the rate open to each server of a port with a scheduler. */
    public void divide(int p, double[] demandBps, IntToDoubleFunction flowWeight, double[] shareBps) {
        Objects.requireNonNull(schedulers[p]).divide(portBps[p], demandBps, flowWeight, shareBps);
    }

    /** Returns the discipline of the scheduler that a server hangs from, at a port that has one. */
    public String schedulerName(int server) {
        String name = "round-robin";
        Queue node = trees[port[server]];
        int leaf = leafOf(server);
        while (node instanceof Queue.Scheduler scheduler) {
            name = scheduler.discipline().toString();
            for (Queue child : scheduler.children()) {
                node = child;
                if (leaf < child.leaves().size()) {
                    break;
                }
                leaf -= child.leaves().size();
            }
        }
        return name;
    }

    /** Tells whether a server belongs to the FIFO that has priority over every other of its port. */
    public boolean goesFirst(int server) {
        Queue node = trees[port[server]];
        while (node instanceof Queue.Scheduler scheduler && scheduler.discipline() == Queue.Discipline.PRIORITY) {
            node = scheduler.children().get(0);
        }
        return leafOf(server) == 0 && node instanceof Queue.Fifo && !queuesByInput(port[server]);
    }

    /** Returns how many frames of a size a server's limit holds. */
    public double frames(int server, double frameBits) {
        Limit limit = fifo[server].limit();
        return limit.inBytes() ? 8.0 * limit.amount() / frameBits : (double) limit.amount();
    }

    /** Returns the most that a server sends when it has its port to itself. */
    public double peakBps(int server) {
        return peakBps[server];
    }
}
