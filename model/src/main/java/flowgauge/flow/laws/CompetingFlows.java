package flowgauge.flow.laws;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import java.util.Arrays;

/** The TCP flows whose data meets at each server of a switch, where they are few. */
final class CompetingFlows {
    /** Among more flows than this, the effects of one on another average out. */
    private static final int MOST = 64;

    private final int[][] byServer;

    CompetingFlows(Servers servers, Paths paths) {
        byServer = new int[servers.count][];
        int[] counts = new int[servers.count];
        Arrays.setAll(byServer, server -> new int[paths.dataPaths[server] > MOST ? 0 : paths.dataPaths[server]]);
        for (int flow = 0; flow < paths.flowCount; flow++) {
            int[] way = paths.serversOf(Paths.dataWay(paths.firstPath[flow]));
            for (int hop = 1; paths.tcp[flow] != null && hop < way.length; hop++) {
                if (counts[way[hop]] < byServer[way[hop]].length) {
                    byServer[way[hop]][counts[way[hop]]++] = flow;
                }
            }
        }
        Arrays.setAll(byServer, server -> Arrays.copyOf(byServer[server], counts[server]));
    }

    /** Returns the flows at a server, or none if they are many. */
    int[] at(int server) {
        return byServer[server];
    }
}
