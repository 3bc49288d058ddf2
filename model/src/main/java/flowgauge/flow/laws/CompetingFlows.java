package flowgauge.flow.laws;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import java.util.ArrayList;
import java.util.List;

/** The TCP flows whose data meets at each server of a switch, where they are few. */
final class CompetingFlows {
    /** Among more flows than this, the effects of one on another average out. */
    private static final int MOST = 64;

    private final List<List<Rival>> byServer = new ArrayList<>();

    /**
     * A flow as it comes to a server.
     *
     * @param feed the port that it comes by
     * @param slowestBps the rate of the slowest server before this one
     */
    record Rival(int flow, int feed, double slowestBps) {}

    CompetingFlows(Servers servers, Paths paths) {
        for (int server = 0; server < servers.count; server++) {
            byServer.add(
                    paths.dataPaths[server] == 0 || paths.dataPaths[server] > MOST ? List.of() : new ArrayList<>());
        }
        for (int flow = 0; flow < paths.flowCount; flow++) {
            int[] way = paths.serversOf(Paths.dataWay(paths.firstPath[flow]));
            double slowest = Double.POSITIVE_INFINITY;
            for (int hop = 1; paths.tcp[flow] != null && hop < way.length; hop++) {
                slowest = Math.min(slowest, servers.peakBps(way[hop - 1]));
                if (paths.dataPaths[way[hop]] <= MOST) {
                    byServer.get(way[hop]).add(new Rival(flow, servers.port[way[hop - 1]], slowest));
                }
            }
        }
    }

    /** Returns the flows at a server, or none if they are many. */
    List<Rival> at(int server) {
        return byServer.get(server);
    }
}
