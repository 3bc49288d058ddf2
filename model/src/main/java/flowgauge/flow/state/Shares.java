package flowgauge.flow.state;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Scheduler;
import flowgauge.flow.paths.Servers;
import java.util.function.IntToDoubleFunction;

/** The rate that its port's scheduler leaves open to each server. */
public final class Shares {
    /** The part of its port's rate that a starved server keeps, so that its equations stay finite. */
    public static final double TRICKLE = 1e-8;
    /** A server that a scheduler leaves less than this part of its port's rate is starved. */
    private static final double STARVED_SHARE = 1e-6;
    /**
     * How much more than it sends a backlogged queue asks of a weighted scheduler. Any part above 0 gives the same
     * fixed points, and moves the kink of the shares away from them.
     */
    private static final double BACKLOG_DEMAND = 0.5;
    /** The same under priorities, where what a queue leaves by running empty must reach the next. */
    private static final double PRIORITY_BACKLOG_DEMAND = 0.002;

    /** By server: the rate that it keeps whatever its scheduler says. */
    private final double[] leastBps;

    private final Servers servers;
    private final Paths paths;
    private final double[] demandBps;
    private final double[] shareBps;
    private final boolean[] weighted;
    private final IntToDoubleFunction flowWeight;

    Shares(Servers servers, Paths paths, Corrections corrections) {
        flowWeight = corrections.flowWeight::of;
        this.servers = servers;
        this.paths = paths;
        demandBps = new double[servers.count];
        shareBps = new double[servers.count];
        leastBps = new double[servers.count];
        for (int server = 0; server < servers.count; server++) {
            shareBps[server] = servers.peakBps(server);
        }
        weighted = new boolean[servers.schedulers.length];
        for (int port = 0; port < weighted.length; port++) {
            Scheduler scheduler = servers.schedulers[port];
            weighted[port] = scheduler != null && scheduler.weighs(paths.largestFrameBits);
        }
    }

    /** Sets the part of its port's rate that every server keeps: {@link #TRICKLE}, except on the way to a solution. */
    public void keepAtLeast(Component component, double part) {
        for (int port : component.scheduledPorts) {
            for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
                leastBps[server] = Math.min(servers.peakBps(server), part * servers.portBps[port]);
            }
        }
    }

    void divide(int port, boolean gentlePriorities, Queues queues, Rates rates) {
        double more = weighted[port] || !gentlePriorities ? BACKLOG_DEMAND : PRIORITY_BACKLOG_DEMAND;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            double frames = queues.waitSeconds(server) * servers.peakBps(server) / paths.largestFrameBits[server];
            double backlog = frames > 0 ? Math.min(1, frames) : 0;
            demandBps[server] = rates.offeredBps(server) * rates.admitted(server) * (1 + more * backlog);
        }
        divide(port, demandBps, shareBps);
    }

    /** Sets the shares that the servers of a port would get for other demands. */
    public void divide(int port, double[] wantedBps, double[] givenBps) {
        servers.divide(port, wantedBps, flowWeight, givenBps);
    }

    public double demandBps(int server) {
        return demandBps[server];
    }

    public double shareBps(int server) {
        return shareBps[server];
    }

    /** Returns the rate at which a server drains its backlog. */
    public double capacityBps(int server) {
        return shareBps[server] < leastBps[server] ? leastBps[server] : shareBps[server];
    }

    /** Tells whether queues that carry something share a port by weight. */
    boolean isWeighted(int port) {
        return weighted[port];
    }

    public boolean isStarved(int server) {
        return shareBps[server] <= STARVED_SHARE * servers.portBps[servers.port[server]]
                && shareBps[server] < servers.peakBps(server);
    }
}
