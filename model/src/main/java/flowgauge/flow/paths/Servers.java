package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The FIFO queues of a network, which the paper calls servers, numbered port by port. */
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

    public Servers(Network network) {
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
        int[] inputs = new int[network.nodes().size()];
        for (int p = 0; p < portCount; p++) {
            nextNode[p] = ports.get(p).to();
            inputRank[p] = inputs[nextNode[p]]++;
        }
        List<Queue.Fifo> leaves = new ArrayList<>(portCount);
        boolean any = false;
        for (int p = 0; p < portCount; p++) {
            Port at = ports.get(p);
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
        if (trees[p] instanceof Queue.Fifo only) {
            leaves.add(only);
        } else {
            schedulers[p] = Scheduler.of(trees[p], first[p]);
            leaves.addAll(trees[p].leaves());
        }
        first[p + 1] = leaves.size();
    }

    /** Tells whether a port has a queue for each input of its switch, instead of one for each class. */
    boolean queuesByInput(int p) {
        SwitchProfile profile = profiles[p];
        return profile != null && profile.architecture() == SwitchProfile.Architecture.INPUT_WRR;
    }

    /** Returns the server that a frame joins at a port, having come by {@code previousPort}. */
    public int at(int p, int previousPort, int trafficClass) {
        if (schedulers[p] == null) {
            return first[p];
        }
        return first[p] + (queuesByInput(p) ? inputRank[previousPort] : trees[p].leafOf(trafficClass));
    }

    /** Sets the rate open to each server of a port with a scheduler. */
    public void divide(int p, double[] demandBps, double[] shareBps) {
        Objects.requireNonNull(schedulers[p]).divide(portBps[p], demandBps, shareBps);
    }

    /** Returns the discipline of the scheduler that a server hangs from, at a port that has one. */
    public String schedulerName(int server) {
        String name = "round-robin";
        Queue node = trees[port[server]];
        int leaf = server - first[port[server]];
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

    /** Tells whether a server has priority over every other of its port. */
    public boolean goesFirst(int server) {
        Queue node = trees[port[server]];
        while (node instanceof Queue.Scheduler scheduler && scheduler.discipline() == Queue.Discipline.PRIORITY) {
            node = scheduler.children().get(0);
        }
        return server == first[port[server]] && node instanceof Queue.Fifo && !queuesByInput(port[server]);
    }

    /** Returns the most that a server sends when it has its port to itself. */
    public double peakBps(int server) {
        return peakBps[server];
    }
}
