package flowgauge.flow.state;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.threads.Blocks;
import flowgauge.threads.Spares;
import java.util.Arrays;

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
    private final double[] waitSeconds;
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
    private final Spares spares = new Spares();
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
        waitSeconds = new double[servers.count];
        laneAdmitted = State.filled(2 * servers.count, 1);
        lanePassed = new double[2 * servers.count];
        laneBps = new double[2 * servers.count];
        legMarks = new double[legs.count];
        offeredBps = new double[servers.count];
        offeredFrames = new double[servers.count];
        sentFrames = paths.udpFrames.clone();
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
        boolean lossy = false;
        for (int server : component.servers) {
            lossy |= clear(server);
        }
        sumAlongLegs(component.firstLeg, component.endLeg);
        boolean loses = lossy;
        Blocks.add(component.firstFlow, component.endFlow, entering, spares, (first, end, sums) -> {
            meet(first, end, loses);
            send(first, end, laws, component.throttleSeconds);
            load(paths.firstPath[first], paths.firstPath[end], sums);
        });
        unload(component.firstLeg, component.endLeg);
        for (int server : component.servers) {
            mergeLanes(server);
        }
    }

    /** Returns whether the server or its link loses frames. */
    private boolean clear(int server) {
        waitSeconds[server] = queues.waitSeconds(server);
        double drop = paths.carriesEct[server] ? queues.drop(server, false) : queues.dropping.signal(server);
        admitted[server] = drop == 0 ? 1 : Math.exp(-drop);
        passed[server] = admitted[server] * servers.linkPass[servers.port[server]];
        laneAdmitted[server] = admitted[server];
        lanePassed[server] = passed[server];
        laneBps[server] = 0;
        offeredFrames[server] = 0;
        if (paths.carriesEct[server]) {
            clearEctLane(server);
        }
        return passed[server] != 1;
    }

    private void clearEctLane(int server) {
        int lane = servers.ectLane(server);
        laneAdmitted[lane] = Math.exp(-queues.drop(server, true));
        lanePassed[lane] = laneAdmitted[lane] * servers.linkPass[servers.port[server]];
        laneBps[lane] = 0;
    }

    private void mergeLanes(int server) {
        int ect = servers.ectLane(server);
        offeredBps[server] = laneBps[server] + laneBps[ect];
        if (laneBps[ect] > 0) {
            admitted[server] =
                    (laneBps[server] * laneAdmitted[server] + laneBps[ect] * laneAdmitted[ect]) / offeredBps(server);
            passed[server] = admitted[server] * servers.linkPass[servers.port[server]];
        }
    }

    private void sumAlongLegs(int first, int end) {
        for (int leg = first; leg < end; leg++) {
            int parent = legs.parent[leg];
            legWaitSeconds[leg] = legWaitSeconds[parent] + waitSeconds[legs.server[leg]];
            pass[leg] = pass[parent] * lanePassed[legs.lane[leg]];
        }
        for (int leg = first; paths.anyEct() && leg < end; leg++) {
            int server = legs.server[leg];
            legMarks[leg] = legMarks[legs.parent[leg]] + (legs.lane[leg] == server ? 0 : queues.marking.signal(server));
        }
        Arrays.fill(entering, 2 * first, 2 * end, 0);
    }

    public double wayWaitSeconds(int way) {
        return legWaitSeconds[paths.head[way]] + legWaitSeconds[paths.tail[way]];
    }

    public double wayPass(int way) {
        return pass[paths.head[way]] * pass[paths.tail[way]];
    }

    /** Equation 1: what some flows meet on their paths. */
    private void meet(int first, int end, boolean loss) {
        Arrays.fill(standingSeconds, first, end, 0);
        paths.addSums(first, end, legWaitSeconds, 1, standingSeconds);
        if (loss) {
            paths.setStopped(first, end, pass, false, dataLoss);
            paths.setStopped(first, end, pass, true, ackLoss);
        } else {
            Arrays.fill(dataLoss, first, end, 0);
            Arrays.fill(ackLoss, first, end, 0);
        }
        if (paths.anyEct()) {
            Arrays.fill(marks, first, end, 0);
            paths.addSums(first, end, legMarks, 0, marks);
        }
    }

    /** Equation 6, and then each flow's own law. */
    private void send(int first, int end, Laws laws, double throttleSeconds) {
        for (int flow = first; flow < end; flow++) {
            double least = 0.25 * standingSeconds[flow];
            double added = standingSeconds[flow] + corrections.extraRttSeconds.of(flow);
            rttSeconds[flow] = paths.baseRttSeconds[flow] + throttleSeconds + (added > least ? added : least);
        }
        laws.send(first, end, this, sentFrames);
        for (int flow = first; flow < end; flow++) {
            totalFrames[flow] = senders.connections(flow) * sentFrames[flow];
        }
    }

    boolean isTcp(int flow) {
        return paths.tcp[flow] != null;
    }

    /** Puts the frames of some paths on their four legs, each thinned by those before. */
    private void load(int firstPath, int endPath, double[] sums) {
        for (int path = firstPath; path < endPath; path++) {
            int flow = paths.flowOf[path];
            int out = paths.head[2 * path];
            int in = paths.tail[2 * path];
            int backOut = paths.head[2 * path + 1];
            int backIn = paths.tail[2 * path + 1];
            double bits = paths.frameBits[flow];
            double frames = totalFrames[flow] * paths.share[path];
            if (!paths.branches[path]) {
                sums[2 * out] += frames;
                sums[2 * out + 1] += frames * bits;
            }
            frames *= pass[out];
            sums[2 * in] += frames;
            sums[2 * in + 1] += frames * bits;
            frames *= pass[in] * paths.acksPerFrame[flow];
            sums[2 * backOut] += frames;
            sums[2 * backOut + 1] += frames * Paths.ACK_BITS;
            frames *= pass[backOut];
            sums[2 * backIn] += frames;
            sums[2 * backIn + 1] += frames * Paths.ACK_BITS;
        }
    }

    /** Equation 2: a flow offers each server what the servers before it have let through. */
    private void unload(int first, int end) {
        for (int leg = end - 1; leg >= first; leg--) {
            int parent = legs.parent[leg];
            int lane = legs.lane[leg];
            double reached = legs.outward[leg] ? pass[parent] : 1;
            double handed = legs.outward[leg] ? 1 : lanePassed[lane];
            double frames = entering[2 * leg];
            double bps = entering[2 * leg + 1];
            offeredFrames[legs.server[leg]] += reached * frames;
            laneBps[lane] += reached * bps;
            entering[2 * parent] += handed * frames;
            entering[2 * parent + 1] += handed * bps;
        }
    }
}
