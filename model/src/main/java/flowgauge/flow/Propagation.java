package flowgauge.flow;

/** Carries waits and losses along the paths to the flows, and the flows' rates back to the servers. */
final class Propagation {
    /** By leg: the sum of its waits, and the part of its frames that it delivers. */
    final double[] waitSeconds;

    final double[] pass;

    /** By leg: what enters it, from the paths that have it and then also from the legs that contain it. */
    private final double[] frames;

    private final double[] bps;

    private final State state;
    private final Paths paths;
    private final Legs legs;

    Propagation(State state, Paths paths) {
        this.state = state;
        this.paths = paths;
        legs = paths.legs;
        waitSeconds = new double[legs.count];
        pass = State.filled(legs.count, 1);
        frames = new double[legs.count];
        bps = new double[legs.count];
    }

    /** Sets every flow's figures, and adds its load to the servers. */
    void run(Component component, Laws laws) {
        int[] order = component.legs;
        for (int leg : order) {
            sum(leg);
        }
        for (int flow : component.flows) {
            follow(flow, laws);
        }
        for (int i = order.length - 1; i >= 0; i--) {
            unload(order[i]);
        }
    }

    private void sum(int leg) {
        int parent = legs.parent[leg];
        int server = legs.server[leg];
        waitSeconds[leg] = waitSeconds[parent] + state.waitSeconds[server];
        pass[leg] = pass[parent] * state.passed[server];
        frames[leg] = 0;
        bps[leg] = 0;
    }

    double wayWaitSeconds(int way) {
        return waitSeconds[paths.head[way]] + waitSeconds[paths.tail[way]];
    }

    double wayPass(int way) {
        return pass[paths.head[way]] * pass[paths.tail[way]];
    }

    /** Equations 1 and 6, and then the flow's own law. */
    private void follow(int flow, Laws laws) {
        int first = paths.firstPath[flow];
        int end = paths.firstPath[flow + 1];
        double standing = 0;
        double data = 0;
        double acks = 0;
        for (int path = first; path < end; path++) {
            int out = paths.head[Paths.dataWay(path)];
            int in = paths.tail[Paths.dataWay(path)];
            int backOut = paths.head[Paths.ackWay(path)];
            int backIn = paths.tail[Paths.ackWay(path)];
            double share = paths.share[path];
            standing += share * ((waitSeconds[out] + waitSeconds[in]) + (waitSeconds[backOut] + waitSeconds[backIn]));
            data += share * (1 - pass[out] * pass[in]);
            acks += share * (1 - pass[backOut] * pass[backIn]);
        }
        double added = standing + state.extraRttSeconds[flow];
        double rtt = paths.baseRttSeconds[flow] + state.throttleSeconds + (added > standing / 4 ? added : standing / 4);
        double sent = paths.tcp[flow] == null ? paths.udpFrames[flow] : laws.tcpFrames(flow, rtt, data, acks);
        double total = state.connections[flow] * sent;
        state.standingSeconds[flow] = standing;
        state.rttSeconds[flow] = rtt;
        state.dataLoss[flow] = data;
        state.ackLoss[flow] = acks;
        state.sentFrames[flow] = sent;
        state.totalFrames[flow] = total;
        for (int path = first; path < end; path++) {
            double delivered =
                    load(Paths.dataWay(path), total * paths.share[path], paths.frameBits[flow], paths.branches[path]);
            load(Paths.ackWay(path), delivered * paths.acksPerFrame[flow], Paths.ACK_BITS, false);
        }
    }

    /** Puts frames on a way's legs, and returns how many arrive. */
    private double load(int way, double sent, double bits, boolean branches) {
        int head = paths.head[way];
        int tail = paths.tail[way];
        if (!branches) {
            frames[head] += sent;
            bps[head] += sent * bits;
        }
        double halfway = sent * pass[head];
        frames[tail] += halfway;
        bps[tail] += halfway * bits;
        return halfway * pass[tail];
    }

    /** Equation 2: a flow offers each server what the servers before it have let through. */
    private void unload(int leg) {
        int parent = legs.parent[leg];
        int server = legs.server[leg];
        double reached = legs.outward[leg] ? pass[parent] : 1;
        double handed = legs.outward[leg] ? 1 : state.passed[server];
        state.offeredFrames[server] += reached * frames[leg];
        state.offeredBps[server] += reached * bps[leg];
        frames[parent] += handed * frames[leg];
        bps[parent] += handed * bps[leg];
    }
}
