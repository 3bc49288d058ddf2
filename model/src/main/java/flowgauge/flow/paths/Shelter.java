package flowgauge.flow.paths;

import java.util.Arrays;

/** Finds the servers that are {@link Paths#isSheltered sheltered}. */
final class Shelter {
    final boolean[] sheltered;

    private final Servers servers;
    private final Inputs inputs;

    Shelter(Servers servers, Inputs inputs) {
        this.servers = servers;
        this.inputs = inputs;
        sheltered = new boolean[servers.count];
        for (int server = 0; server < servers.count; server++) {
            sheltered[server] = hasOneSlowFeed(server);
        }
    }

    private boolean hasOneSlowFeed(int server) {
        int input = inputs.first[server];
        return input != Inputs.NONE
                && inputs.next[input] == Inputs.NONE
                && servers.schedulers[servers.port[server]] == null
                && inputs.feedBps(input) <= servers.peakBps(server);
    }

    void addSchedulers() {
        double[] wantedBps = new double[servers.count];
        double[] givenBps = new double[servers.count];
        for (int port = 0; port < servers.schedulers.length; port++) {
            if (servers.schedulers[port] != null && keepsUp(port, wantedBps, givenBps)) {
                Arrays.fill(sheltered, servers.first[port], servers.first[port + 1], true);
            }
        }
    }

    private boolean keepsUp(int port, double[] wantedBps, double[] givenBps) {
        int feed = Inputs.NONE;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
                feed = feed == Inputs.NONE ? input : feed;
                // What it gets when it alone is busy shows any shaper above it.
                wantedBps[server] = servers.portBps[port];
                servers.divide(port, wantedBps, any -> 1, givenBps);
                wantedBps[server] = 0;
                if (!inputs.haveOneFeed(input, feed) || inputs.feedBps(input) > givenBps[server]) {
                    return false;
                }
            }
        }
        return true;
    }
}
