package flowgauge.flow.laws;

import flowgauge.flow.paths.Inputs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.State;
import flowgauge.routing.Port;
import flowgauge.scenario.Limit;
import flowgauge.scenario.TcpSettings;

/** Says where a flow lies outside the range in which the refined laws were validated; see docs/accuracy.md. */
final class Caveats {
    private static final int LEAST_QUEUE_FRAMES = 30;
    private static final double MOST_LOSS = 0.05;
    private static final double MOST_STALLED = 0.25;
    private static final double LEAST_RTT_SECONDS = 0.001;
    private static final double MOST_BASE_RTT_SECONDS = 0.25;

    /** The part of a buffer above which a queue that does not drop may yet overflow. */
    private static final double NEARLY_FULL = 0.9;

    /** The utilisation from which a port may be the one that holds a queue. */
    private static final double TIED = 0.98;

    private final State state;
    private final Paths paths;
    private final Servers servers;
    private final RefinedLaws laws;

    Caveats(State state, RefinedLaws laws) {
        this.state = state;
        this.paths = state.paths;
        this.servers = state.servers;
        this.laws = laws;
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
        String doubt = state.rates.dataLoss(flow) > 0 ? ofLoss(flow, tcp) : "";
        for (int server : paths.serversOf(Paths.dataWay(paths.firstPath[flow]))) {
            doubt = doubt.isEmpty() ? ofQueue(flow, server) : doubt;
        }
        return doubt;
    }

    private String ofLoss(int flow, TcpSettings tcp) {
        if (state.rates.dataLoss(flow) > MOST_LOSS) {
            return "it loses over 5% of its frames, which is beyond the validated range";
        } else if (laws.stalledPart(flow) > MOST_STALLED) {
            return "it spends over a quarter of its time in timeouts, so single runs differ widely";
        } else if (state.rates.rttSeconds(flow) < LEAST_RTT_SECONDS
                || paths.baseRttSeconds[flow] > MOST_BASE_RTT_SECONDS) {
            return "with loss, the model is validated for round trips of 1 to 250 ms only";
        } else if (tcp.variant() == TcpSettings.Variant.RENO || tcp.ackEvery() > 1) {
            return "with loss, reno and delayed ACKs are not validated against ns-3";
        } else if (tcp.variant() == TcpSettings.Variant.CUBIC && laws.isBelowAimd(flow)) {
            return "CUBIC is modelled without its Reno-friendly region, as in ns-3 3.37; with it, it would be faster";
        }
        return "";
    }

    private String ofQueue(int flow, int server) {
        if (state.queues.drop(server) == 0) {
            boolean near = state.queues.law(server).isDropTail()
                    && state.queues.waitSeconds(server) > NEARLY_FULL * state.queues.onsetSeconds(server);
            return near ? "a queue on its path is nearly full, and may overflow" : ofTie(servers.port[server]);
        } else if (!state.queues.law(server).isDropTail()) {
            return "the share of RED's drops is not validated against ns-3";
        }
        Limit limit = servers.fifo[server].limit();
        double frames = limit.inBytes() ? 8.0 * limit.amount() / paths.frameBits[flow] : (double) limit.amount();
        if (frames < LEAST_QUEUE_FRAMES) {
            return "a queue of under 30 frames drops its data, where bursts and timeouts decide the shares";
        }
        boolean shared = state.rates.offeredFrames(server) > 1.1 * state.rates.totalFrames(flow);
        if (shared && paths.jitterSeconds < 0.5 * paths.frameBits[flow] / state.shares.capacityBps(server)) {
            return "it shares a drop-tail queue with too little hostJitter to prevent phase locking";
        }
        return shared && hasMatchingFeed(server)
                ? "it shares a drop-tail queue that one link can keep exactly full, which can lock flows out"
                : "";
    }

    /** Frames that leave a backlog at a queue's own rate take each place as it frees, whatever the hosts' jitter. */
    private boolean hasMatchingFeed(int server) {
        Inputs inputs = paths.inputs;
        int feeds = 0;
        boolean matches = false;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            if (laws.carriesData(input)) {
                feeds++;
                matches |= Math.abs(inputs.feedBps(input) / servers.peakBps(server) - 1) < 0.01;
            }
        }
        return matches && feeds > 1;
    }

    /** A window waits on whichever side of a link is fuller. That matters if the sides treat the classes differently. */
    private String ofTie(int port) {
        int back = Port.reverse(port);
        boolean scheduled = servers.schedulers[port] != null || servers.schedulers[back] != null;
        return scheduled && state.utilisation(port) > TIED && state.utilisation(back) > TIED
                ? "a link with a scheduler is full both ways, and the queue may stand on its other side"
                : "";
    }
}
