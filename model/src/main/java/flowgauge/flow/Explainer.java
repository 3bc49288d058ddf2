package flowgauge.flow;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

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

    /** A server that a flow's data or ACKs cross. */
    private record Hop(int server, boolean ack) {}

    String explain(int flow) {
        List<Hop> hops = hops(flow);
        for (Hop hop : state.isShutOut(flow) ? hops : List.<Hop>of()) {
            if (state.shares.isStarved(hop.server)) {
                return (hop.ack ? "its ACKs are starved" : "starved") + " by the scheduler at " + portName(hop.server);
            }
        }
        int lossiest = lossiestServer(flow, hops);
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null) {
            return lossiest < 0 ? "its own sending rate" : loss(lossiest);
        }
        String mechanism = laws.limit(flow);
        if (!mechanism.isEmpty()) {
            return mechanism + (laws.paces(flow) ? ", at " + portName(tightest(hops)) : "");
        }
        double rtt = state.rates.rttSeconds(flow);
        if (state.rates.sentFrames(flow) < 0.9 * laws.tcpFrames(flow, rtt, 0, 0, 0)) {
            double marks = state.rates.marks(flow);
            if (marks > 0
                    && laws.tcpFrames(flow, rtt, 0, 0, marks)
                            < laws.tcpFrames(flow, rtt, state.rates.dataLoss(flow), 0, 0)) {
                return marks(hops);
            } else if (lossiest >= 0) {
                return loss(lossiest);
            }
        }
        Hop hop = longestWait(hops);
        int server = hop.server;
        double wait = state.queues.waitSeconds(server);
        if (wait < NOTABLE_WAIT * state.rates.rttSeconds(flow)) {
            return "its window of " + tcp.window() + " segments over a round trip of "
                    + Unit.TIME.show(state.rates.rttSeconds(flow));
        } else if (hop.ack) {
            return "its ACKs waiting " + Unit.TIME.show(wait) + " at " + portName(server);
        }
        return share(server) + ", where its window waits " + Unit.TIME.show(wait);
    }

    /** Names a queue on a flow's way that has no steady state, or nothing. */
    String endlessQueue(int flow) {
        boolean onePath = paths.firstPath[flow + 1] - paths.firstPath[flow] == 1;
        if (onePath && state.rates.standingSeconds(flow) < Curve.ENDLESS_SECONDS) {
            return "";
        }
        for (Hop hop : hops(flow)) {
            int server = hop.server;
            if (state.queues.waitSeconds(server) >= Curve.ENDLESS_SECONDS && !state.shares.isStarved(server)) {
                return "the queue at " + portName(server) + " grows without end; its excess is counted as loss";
            }
        }
        return "";
    }

    private String marks(List<Hop> hops) {
        int server = most(hops, laws::markedPart);
        return signal(
                server, String.format(Locale.ROOT, "ECN marks on %.3g%% of its frames", 100 * laws.markedPart(server)));
    }

    /** Returns the server of a flow's data that is congested, or else the fullest. */
    private int tightest(List<Hop> hops) {
        return most(hops, server -> state.queues.waitSeconds(server) + 1e-9 * state.fill(server));
    }

    private static int most(List<Hop> hops, IntToDoubleFunction figure) {
        return hops.stream()
                .filter(hop -> !hop.ack)
                .map(Hop::server)
                .max(Comparator.comparingDouble(figure::applyAsDouble))
                .orElseThrow();
    }

    private String loss(int server) {
        String amount = String.format(Locale.ROOT, "loss of %.3g%%", 100 * (1 - state.rates.passed(server)));
        if (1 - state.rates.admitted(server) < 1 - servers.linkPass[servers.port[server]]) {
            return amount + " on the link at " + portName(server);
        }
        return signal(server, amount);
    }

    private String signal(int server, String amount) {
        String what = state.queues.isDropTail(server)
                ? amount
                : amount + " from " + state.queues.law(server).name();
        boolean whole = state.shares.shareBps(server) >= servers.portBps[servers.port[server]];
        return whole ? what + " at " + portName(server) : share(server) + ", with " + what;
    }

    private String share(int server) {
        int port = servers.port[server];
        String rate = Unit.RATE.show(state.shares.shareBps(server));
        if (state.shares.shareBps(server) >= servers.fifo[server].shapeBps()) {
            return "its share of the " + rate + " shaper at " + portName(server);
        } else if (servers.isFlowQueue(server)) {
            return "its flow queue's " + rate + " share under FQ-CoDel at " + portName(server);
        } else if (servers.schedulers[port] == null) {
            return "its share of the " + rate + " port " + portName(server);
        }
        return "its queue's " + rate + " share of the " + servers.schedulerName(server) + " scheduler at "
                + portName(server);
    }

    private int lossiestServer(int flow, List<Hop> hops) {
        int worst = -1;
        for (Hop hop : hops) {
            boolean counts = !hop.ack || state.rates.dataLoss(flow) == 0;
            if (counts && state.rates.passed(hop.server) < (worst < 0 ? 1 : state.rates.passed(worst))) {
                worst = hop.server;
            }
        }
        return worst;
    }

    private Hop longestWait(List<Hop> hops) {
        Hop longest = hops.get(0);
        for (Hop hop : hops) {
            longest = state.queues.waitSeconds(hop.server) > state.queues.waitSeconds(longest.server) ? hop : longest;
        }
        return longest;
    }

    private List<Hop> hops(int flow) {
        List<Hop> hops = new ArrayList<>();
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            for (int server : paths.serversOf(Paths.dataWay(path))) {
                hops.add(new Hop(server, false));
            }
            for (int server : paths.serversOf(Paths.ackWay(path))) {
                hops.add(new Hop(server, true));
            }
        }
        return hops;
    }

    private String portName(int server) {
        return network.portName(servers.port[server]);
    }
}
