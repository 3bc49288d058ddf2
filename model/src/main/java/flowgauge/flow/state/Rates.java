package flowgauge.flow.state;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.threads.Blocks;

/** Carries waits and losses along the paths to the flows, and the flows' rates back to the servers. */
public final class Rates {
    /** By leg: the sum of its waits, and the part of its frames that it delivers. */
    private final double[] legWaitSeconds;

    private final double[] pass;

    /** By leg: the frames and the bits that enter it, from the paths that have it and then from the legs that contain it. */
    private final double[] entering;

    /** By leg: the sum of the signals that mark its frames. */
    private final double[] legMarks;

    // By lane.
    private final double[] laneAdmitted;
    private final double[] lanePassed;
    private final double[] laneBps;

    // By server.
    private final double[] admitted;
    private final double[] passed;

    private final double[] offeredBps;
    private final double[] offeredFrames;

    // By flow.
    private final double[] sentFrames;
    private final double[] totalFrames;
    private final double[] standingSeconds;
    private final double[] rttSeconds;
    private final double[] dataLoss;
    private final double[] ackLoss;
    private final double[] marks;

    private final Servers servers;
    private final Senders senders;
    private final Queues queues;
    private final Corrections corrections;
    private final Paths paths;
    private final Legs legs;

    Rates(Servers servers, Paths paths, Senders senders, Queues queues, Corrections corrections) {
        this.servers = servers;
        this.senders = senders;
        this.queues = queues;
        this.corrections = corrections;
        this.paths = paths;
        legs = paths.legs;
        legWaitSeconds = new double[legs.count];
        pass = State.filled(legs.count, 1);
        entering = new double[Math.multiplyExact(2, legs.count)];
        admitted = State.filled(servers.count, 1);
        passed = new double[servers.count];
        laneAdmitted = State.filled(2 * servers.count, 1);
        lanePassed = new double[2 * servers.count];
        laneBps = new double[2 * servers.count];
        legMarks = new double[legs.count];
        offeredBps = new double[servers.count];
        offeredFrames = new double[servers.count];
        sentFrames = new double[paths.flowCount];
        totalFrames = new double[paths.flowCount];
        standingSeconds = new double[paths.flowCount];
        rttSeconds = new double[paths.flowCount];
        dataLoss = new double[paths.flowCount];
        ackLoss = new double[paths.flowCount];
        marks = new double[paths.flowCount];
    }

    /** Returns the part of its arrivals that a server queues. */
    public double admitted(int server) {
        return admitted[server];
    }

    /** Returns the part that also survives its link. */
    public double passed(int server) {
        return passed[server];
    }

    public double offeredBps(int server) {
        return offeredBps[server];
    }

    public double laneAdmitted(int lane) {
        return laneAdmitted[lane];
    }

    public double lanePassed(int lane) {
        return lanePassed[lane];
    }

    /** Returns what is offered to a lane. */
    public double laneBps(int lane) {
        return laneBps[lane];
    }

    /** Returns the sum of the signals that mark its data. */
    public double marks(int flow) {
        return marks[flow];
    }

    public double offeredFrames(int server) {
        return offeredFrames[server];
    }

    /** Returns the frames a second of one of a flow's connections. */
    public double sentFrames(int flow) {
        return sentFrames[flow];
    }

    /** Returns those of all its connections. */
    public double totalFrames(int flow) {
        return totalFrames[flow];
    }

    /** Returns the part of its RTT that it spends in standing queues. */
    public double standingSeconds(int flow) {
        return standingSeconds[flow];
    }

    public double rttSeconds(int flow) {
        return rttSeconds[flow];
    }

    public double dataLoss(int flow) {
        return dataLoss[flow];
    }

    public double ackLoss(int flow) {
        return ackLoss[flow];
    }

    /** Returns the part of its frames that a leg delivers. */
    public double pass(int leg) {
        return pass[leg];
    }

    /** Sets every flow's figures, and adds its load to the servers. */
    public void run(Component component, Laws laws) {
        for (int server : component.servers) {
            clear(server);
        }
        int[] order = component.legs;
        for (int leg : order) {
            sum(leg);
        }
        Blocks.add(component.flows.length, entering, (first, end, sums) -> {
            for (int i = first; i < end; i++) {
                follow(component.flows[i], laws, component.throttleSeconds, sums);
            }
        });
        for (int i = order.length - 1; i >= 0; i--) {
            unload(order[i]);
        }
        for (int i = 0; paths.anyEct() && i < component.servers.length; i++) {
            mergeLanes(component.servers[i]);
        }
    }

    private void clear(int server) {
        double drop = paths.carriesEct[server] ? queues.drop(server, false) : queues.dropping.signal(server);
        admitted[server] = drop == 0 ? 1 : Math.exp(-drop);
        passed[server] = admitted[server] * servers.linkPass[servers.port[server]];
        laneAdmitted[server] = admitted[server];
        lanePassed[server] = passed[server];
        laneBps[server] = 0;
        offeredBps[server] = 0;
        offeredFrames[server] = 0;
        if (paths.carriesEct[server]) {
            clearEctLane(server);
        }
    }

    private void clearEctLane(int server) {
        int lane = servers.ectLane(server);
        laneAdmitted[lane] = Math.exp(-queues.drop(server, true));
        lanePassed[lane] = laneAdmitted[lane] * servers.linkPass[servers.port[server]];
        laneBps[lane] = 0;
    }

    private void mergeLanes(int server) {
        int ect = servers.ectLane(server);
        if (laneBps[ect] > 0) {
            admitted[server] =
                    (laneBps[server] * laneAdmitted[server] + laneBps[ect] * laneAdmitted[ect]) / offeredBps(server);
            passed[server] = admitted[server] * servers.linkPass[servers.port[server]];
        }
    }

    private void sum(int leg) {
        int parent = legs.parent[leg];
        int server = legs.server[leg];
        legWaitSeconds[leg] = legWaitSeconds[parent] + queues.waitSeconds(server);
        pass[leg] = pass[parent] * lanePassed[legs.lane[leg]];
        if (paths.anyEct()) {
            legMarks[leg] = legMarks[parent] + (legs.lane[leg] == server ? 0 : queues.marking.signal(server));
        }
        entering[2 * leg] = 0;
        entering[2 * leg + 1] = 0;
    }

    public double wayWaitSeconds(int way) {
        return legWaitSeconds[paths.head[way]] + legWaitSeconds[paths.tail[way]];
    }

    public double wayPass(int way) {
        return pass[paths.head[way]] * pass[paths.tail[way]];
    }

    /** Equations 1 and 6, and then the flow's own law. */
    private void follow(int flow, Laws laws, double throttleSeconds, double[] sums) {
        int first = paths.firstPath[flow];
        int end = paths.firstPath[flow + 1];
        double standing = 0;
        double data = 0;
        double acks = 0;
        double marked = 0;
        for (int path = first; path < end; path++) {
            int out = paths.head[Paths.dataWay(path)];
            int in = paths.tail[Paths.dataWay(path)];
            int backOut = paths.head[Paths.ackWay(path)];
            int backIn = paths.tail[Paths.ackWay(path)];
            double share = paths.share[path];
            standing += share
                    * ((legWaitSeconds[out] + legWaitSeconds[in]) + (legWaitSeconds[backOut] + legWaitSeconds[backIn]));
            data += share * (1 - pass[out] * pass[in]);
            acks += share * (1 - pass[backOut] * pass[backIn]);
            marked += paths.anyEct() ? share * (legMarks[out] + legMarks[in]) : 0;
        }
        double added = standing + corrections.extraRttSeconds.of(flow);
        double rtt = paths.baseRttSeconds[flow] + throttleSeconds + (added > standing / 4 ? added : standing / 4);
        double sent = paths.tcp[flow] == null ? paths.udpFrames[flow] : laws.tcpFrames(flow, rtt, data, acks, marked);
        double total = senders.connections(flow) * sent;
        standingSeconds[flow] = standing;
        rttSeconds[flow] = rtt;
        dataLoss[flow] = data;
        ackLoss[flow] = acks;
        marks[flow] = marked;
        sentFrames[flow] = sent;
        totalFrames[flow] = total;
        for (int path = first; path < end; path++) {
            double delivered = load(
                    sums, Paths.dataWay(path), total * paths.share[path], paths.frameBits[flow], paths.branches[path]);
            load(sums, Paths.ackWay(path), delivered * paths.acksPerFrame[flow], Paths.ACK_BITS, false);
        }
    }

    /** Puts frames on a way's legs, and returns how many arrive. */
    private double load(double[] sums, int way, double sent, double bits, boolean branches) {
        int head = paths.head[way];
        int tail = paths.tail[way];
        if (!branches) {
            sums[2 * head] += sent;
            sums[2 * head + 1] += sent * bits;
        }
        double halfway = sent * pass[head];
        sums[2 * tail] += halfway;
        sums[2 * tail + 1] += halfway * bits;
        return halfway * pass[tail];
    }

    /** Equation 2: a flow offers each server what the servers before it have let through. */
    private void unload(int leg) {
        int parent = legs.parent[leg];
        int server = legs.server[leg];
        double reached = legs.outward[leg] ? pass[parent] : 1;
        double handed = legs.outward[leg] ? 1 : lanePassed[legs.lane[leg]];
        double frames = entering[2 * leg];
        double bps = entering[2 * leg + 1];
        offeredFrames[server] += reached * frames;
        offeredBps[server] += reached * bps;
        laneBps[legs.lane[leg]] += reached * bps;
        entering[2 * parent] += handed * frames;
        entering[2 * parent + 1] += handed * bps;
    }
}
