package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.State;
import flowgauge.routing.Port;

/**
 * ACKs leave a long queue in clusters, and the data that they release queues in the link's other direction if many flows
 * keep that busy. So a part of the standing queue swings over to there. It stays within each RTT, and moves no rate.
 */
final class LinkSwing {
    private final State state;
    private final Servers servers;
    private final Constants constants;

    /** By server and by leg: the wait that it gains, which is negative where the queue stands. */
    private final double[] gainSeconds;

    private final double[] legSeconds;

    LinkSwing(State state, Constants constants) {
        this.state = state;
        this.servers = state.servers;
        this.constants = constants;
        gainSeconds = new double[servers.count];
        legSeconds = new double[state.paths.legs.count];
    }

    /** Works out the swing of a solved component. */
    void settle(Component component) {
        for (int server : component.servers) {
            int port = servers.port[server];
            int back = Port.reverse(port);
            if (servers.schedulers[port] == null && servers.schedulers[back] == null) {
                gainSeconds[server] = swing(servers.first[back], server) - swing(server, servers.first[back]);
            }
        }
        Legs legs = state.paths.legs;
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            legSeconds[leg] = legSeconds[legs.parent[leg]] + gainSeconds[legs.server[leg]];
        }
    }

    private double swing(int from, int to) {
        Paths paths = state.paths;
        if (!paths.carriesTcp[from] || !paths.carriesTcp[to] || !state.queues.isCongested(from)) {
            return 0;
        }
        double few = constants.of(Constant.DELAY_SWING_FLOWS) / paths.dataPaths[to];
        double seconds = constants.of(Constant.DELAY_SWING)
                * state.queues.waitSeconds(from)
                * Math.pow(state.utilisation(servers.port[to]), constants.of(Constant.DELAY_SWING_LOAD))
                / (1 + few * few);
        return Math.min(seconds, state.queues.dropping.onsetSeconds(to));
    }

    double atServer(int server) {
        return gainSeconds[server];
    }

    double alongWay(int way) {
        return legSeconds[state.paths.head[way]] + legSeconds[state.paths.tail[way]];
    }
}
