package flowgauge.flow;

import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Unit;
import java.util.Locale;

/** Says in words what limits a flow at the fixed point. */
final class Explainer {
    /** The part of a round trip below which a wait is not worth naming. */
    private static final double NOTABLE_WAIT = 0.05;

    private final Network network;
    private final State state;
    private final Paths paths;
    private final Servers servers;
    private final Laws laws;

    Explainer(Network network, State state, Laws laws) {
        this.network = network;
        this.state = state;
        this.paths = state.paths;
        this.servers = state.servers;
        this.laws = laws;
    }

    String explain(int flow) {
        for (int hop = paths.firstHopOf(flow); state.isShutOut(flow) && hop < paths.firstHopOf(flow + 1); hop++) {
            if (state.isStarved(paths.server[hop])) {
                return (isAck(flow, hop) ? "its ACKs are starved" : "starved") + " by the scheduler at "
                        + portName(paths.server[hop]);
            }
        }
        int lossiest = lossiestServer(flow);
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null) {
            return lossiest < 0 ? "its own sending rate" : loss(lossiest);
        }
        double withoutLoss = laws.tcpFrames(flow, state.rttSeconds[flow], 0, 0);
        if (lossiest >= 0 && state.sentFrames[flow] < 0.9 * withoutLoss) {
            return loss(lossiest);
        }
        int hop = longestWait(flow);
        int server = paths.server[hop];
        double wait = state.waitSeconds[server];
        if (wait < NOTABLE_WAIT * state.rttSeconds[flow]) {
            return "its window of " + tcp.window() + " segments over a round trip of "
                    + Unit.TIME.show(state.rttSeconds[flow]);
        } else if (isAck(flow, hop)) {
            return "its ACKs waiting " + Unit.TIME.show(wait) + " at " + portName(server);
        }
        return share(server) + ", where its window waits " + Unit.TIME.show(wait);
    }

    /** Names a queue on a flow's way that has no steady state, or nothing. */
    String endlessQueue(int flow) {
        for (int hop = paths.firstHopOf(flow); hop < paths.firstHopOf(flow + 1); hop++) {
            int server = paths.server[hop];
            if (state.waitSeconds[server] >= State.ENDLESS_SECONDS && !state.isStarved(server)) {
                return "the queue at " + portName(server) + " grows without end; its excess is counted as loss";
            }
        }
        return "";
    }

    private String loss(int server) {
        String amount = String.format(Locale.ROOT, "loss of %.3g%%", 100 * (1 - state.passed[server]));
        if (1 - state.admitted[server] < 1 - servers.linkPass[servers.port[server]]) {
            return amount + " on the link at " + portName(server);
        }
        boolean whole = state.shareBps[server] >= servers.portBps[servers.port[server]];
        return whole ? amount + " at " + portName(server) : share(server) + ", with " + amount;
    }

    private String share(int server) {
        int port = servers.port[server];
        String rate = Unit.RATE.show(state.shareBps[server]);
        if (state.shareBps[server] >= servers.fifo[server].shapeBps()) {
            return "its share of the " + rate + " shaper at " + portName(server);
        } else if (servers.schedulers[port] == null) {
            return "its share of the " + rate + " port " + portName(server);
        }
        return "its queue's " + rate + " share of the " + servers.schedulerName(server) + " scheduler at "
                + portName(server);
    }

    private int lossiestServer(int flow) {
        int worst = -1;
        for (int hop = paths.firstHopOf(flow); hop < paths.firstHopOf(flow + 1); hop++) {
            int server = paths.server[hop];
            boolean counts = !isAck(flow, hop) || state.dataLoss[flow] == 0;
            if (counts && state.passed[server] < (worst < 0 ? 1 : state.passed[worst])) {
                worst = server;
            }
        }
        return worst;
    }

    private int longestWait(int flow) {
        int longest = paths.firstHopOf(flow);
        for (int hop = longest; hop < paths.firstHopOf(flow + 1); hop++) {
            if (state.waitSeconds[paths.server[hop]] > state.waitSeconds[paths.server[longest]]) {
                longest = hop;
            }
        }
        return longest;
    }

    private boolean isAck(int flow, int hop) {
        int path = paths.firstPath[flow];
        while (hop >= paths.firstHop[path + 1]) {
            path++;
        }
        return hop >= paths.firstAckHop[path];
    }

    private String portName(int server) {
        return network.portName(servers.port[server]);
    }
}
