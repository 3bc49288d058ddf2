package flowgauge.flow.laws;

import flowgauge.flow.paths.Inputs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.State;
import flowgauge.routing.Port;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Unit;

/** Says where a flow lies outside the range in which the refined laws were validated; see docs/accuracy.md. */
final class Caveats {
    static final int LEAST_QUEUE_FRAMES = 30;
    private static final double MOST_LOSS = 0.05;
    private static final double MOST_STALLED = 0.25;
    private static final double LEAST_RTT_SECONDS = 0.001;
    private static final double MOST_BASE_RTT_SECONDS = 0.25;

    private static final double LONG_CYCLE_SECONDS = 30;
    /** From this rate on, hosts with segmentation offload send bursts of 64 KiB, two of which a queue must hold. */
    private static final double OFFLOAD_BPS = 250e6;

    private static final double OFFLOAD_BUFFER_BITS = 8 * 128 * 1024;
    /** The part of a buffer above which a queue that does not drop may yet overflow. */
    private static final double NEARLY_FULL = 0.9;

    /** The utilisation from which a port may be the one that holds a queue. */
    private static final double TIED = 0.98;

    private final State state;
    private final Paths paths;
    private final Servers servers;
    private final Connections connections;
    private final Arrivals arrivals;

    Caveats(State state, Connections connections, Arrivals arrivals) {
        this.state = state;
        this.paths = state.paths;
        this.servers = state.servers;
        this.connections = connections;
        this.arrivals = arrivals;
    }

    /** Returns the weightiest doubt about a flow, or nothing. */
    String of(int flow) {
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null || state.isShutOut(flow)) {
            return "";
        } else if (paths.firstPath[flow + 1] - paths.firstPath[flow] > 1) {
            return "several paths can reorder its segments, which TCP takes for loss and the model ignores";
        } else if (state.senders.window(flow) < tcp.ackEvery()) {
            return "its window is smaller than ackEvery, so it waits for delayed ACKs, which the model ignores";
        }
        String doubt = state.rates.dataLoss(flow) > 0 ? ofLoss(flow) : "";
        for (int server : paths.serversOf(Paths.dataWay(paths.firstPath[flow]))) {
            doubt = doubt.isEmpty() ? ofQueue(flow, server) : doubt;
        }
        return doubt.isEmpty() && state.rates.dataLoss(flow) > 0 ? ofCycle(flow) : doubt;
    }

    private String ofCycle(int flow) {
        double seconds = 1 / (connections.present(flow).lossEvents * state.rates.sentFrames(flow));
        return seconds > LONG_CYCLE_SECONDS && state.belowCap(flow) > 0.5 && !connections.paces(flow)
                ? "it has one loss event in " + Unit.TIME.show(seconds)
                        + ", so this steady state takes minutes to reach"
                : "";
    }

    private String ofLoss(int flow) {
        if (state.rates.dataLoss(flow) > MOST_LOSS) {
            return "it loses over 5% of its frames, which is beyond the validated range";
        } else if (connections.stalledPart(flow) > MOST_STALLED) {
            return "it spends over a quarter of its time in timeouts, so single runs differ widely";
        } else if (state.rates.rttSeconds(flow) < LEAST_RTT_SECONDS
                || paths.baseRttSeconds[flow] > MOST_BASE_RTT_SECONDS) {
            return "with loss, the model is validated for round trips of 1 to 250 ms only";
        }

        return "";
    }

    private String ofQueue(int flow, int server) {
        if (state.queues.dropping.signal(server) == 0) {
            boolean near = state.queues.isDropTail(server)
                    && state.queues.waitSeconds(server) > NEARLY_FULL * state.queues.dropping.onsetSeconds(server);
            return near
                    ? "a queue on its path is nearly full, and may overflow"
                    : servers.isFlowQueue(server)
                            ? ""
                            : isTied(servers.port[server])
                                    ? "a link with a scheduler is full both ways, and the queue may stand on its other side"
                                    : "";
        } else if (!state.queues.isDropTail(server)) {
            return "";
        }
        double frames = servers.frames(server, paths.frameBits[flow]);
        if (frames < LEAST_QUEUE_FRAMES) {
            return "a queue of under 30 frames drops its data, where bursts and timeouts decide the shares";
        }
        double bufferBits = frames * paths.frameBits[flow];
        double flightBits = state.rates.sentFrames(flow) * state.rates.rttSeconds(flow) * paths.frameBits[flow];
        if (servers.peakBps(server) >= OFFLOAD_BPS
                && bufferBits < Math.min(OFFLOAD_BUFFER_BITS, flightBits)
                && !connections.paces(flow)) {
            return "real hosts send bursts of 64 KiB, which overflow this short queue; they can get much less than this";
        }
        boolean shared = state.rates.offeredFrames(server) > 1.1 * state.rates.totalFrames(flow);
        if (shared && lacksJitter(flow, server)) {
            return "it shares a drop-tail queue with too little hostJitter to prevent phase locking";
        }
        return shared && hasMatchingFeed(server)
                ? "it shares a drop-tail queue that one link can keep exactly full, which can lock flows out"
                : "";
    }

    boolean lacksJitter(int flow, int server) {
        return paths.jitterSeconds < 0.5 * paths.frameBits[flow] / state.shares.capacityBps(server);
    }

    /** Frames that leave a backlog at a queue's own rate take each place as it frees, whatever the hosts' jitter. */
    boolean hasMatchingFeed(int server) {
        Inputs inputs = paths.inputs;
        int feeds = 0;
        boolean matches = false;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            if (arrivals.bps(input) > 0) {
                feeds++;
                matches |= Math.abs(inputs.feedBps(input) / servers.peakBps(server) - 1) < 0.01;
            }
        }
        return matches && feeds > 1;
    }

    /** A window waits on whichever side of a link is fuller. That matters if the sides treat the classes differently. */
    boolean isTied(int port) {
        int back = Port.reverse(port);
        boolean scheduled = servers.schedulers[port] != null || servers.schedulers[back] != null;
        return scheduled && state.utilisation(port) > TIED && state.utilisation(back) > TIED;
    }
}
