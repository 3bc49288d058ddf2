package flowgauge.flow.laws;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The TCP flows whose data meets at each server of a switch, where they are few. */
final class CompetingFlows {
    /** Among more flows than this, the effects of one on another average out. */
    private static final int MOST = 64;

    private final Servers servers;
    private final Paths paths;

    /** Found at the first drop. */
    private volatile int @Nullable [][] byServer;

    CompetingFlows(Servers servers, Paths paths) {
        this.servers = servers;
        this.paths = paths;
    }

    boolean areFew(int server) {
        return paths.dataPaths[server] <= MOST;
    }

    /** Returns the flows at a server where they are few. */
    int[] at(int server) {
        int[][] known = byServer;
        return (known == null ? find() : known)[server];
    }

    private synchronized int[][] find() {
        int[][] flows = byServer;
        if (flows != null) {
            return flows;
        }
        flows = new int[servers.count][0];
        for (int flow = 0; flow < paths.flowCount; flow++) {
            int[] way = paths.serversOf(Paths.dataWay(paths.firstPath[flow]));
            for (int hop = 1; paths.tcp[flow] != null && hop < way.length; hop++) {
                int server = way[hop];
                if (areFew(server)) {
                    flows[server] = Arrays.copyOf(flows[server], flows[server].length + 1);
                    flows[server][flows[server].length - 1] = flow;
                }
            }
        }
        byServer = flows;
        return flows;
    }
}
