package flowgauge.generate;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The three-level fat tree of k-port switches. Each flow is pinned to a random shortest path, as equal-cost hashing
 * would; left to the router, all would take the same core switch.
 */
final class FatTree implements Generator {
    private static final Option<Integer> K = Option.count(
                    "k", 2, 128, "Ports of a switch, an even number; there are k^3/4 hosts.")
            .orElse("4");
    private static final Option<Integer> FLOWS_PER_HOST = Option.count(
                    "flows-per-host", 0, Limits.FLOWS, "Flows that each host sends, and as many it receives.")
            .orElse("1");

    @Override
    public String kind() {
        return "fat-tree";
    }

    @Override
    public String description() {
        return "A data centre's fat tree with random permutation traffic.";
    }

    @Override
    public List<Option<?>> options() {
        return TransferLoad.options(Lan.options("unlimited", "fifo", K, FLOWS_PER_HOST));
    }

    @Override
    public Scenario generate(Options options) {
        int k = options.get(K);
        if (k % 2 != 0) {
            throw new InputException("k: must be even, since half of a switch's ports face up; try " + (k + 1));
        }
        int rounds = options.get(FLOWS_PER_HOST);
        Limits.checkFlows((long) rounds * k * k * k / 4, FLOWS_PER_HOST.name());
        Lan lan = new Lan(options);
        Scenario.Builder tree = lan.builder("fat-tree-" + k);
        Fabric fabric = new Fabric(k / 2);
        fabric.addTo(tree);
        Dice dice = new Dice(options.get(NetworkOptions.SEED));
        int number = 1;
        for (int round = 0; round < rounds; round++) {
            int[] to = cycle(fabric.hosts.size(), dice);
            for (int from = 0; from < to.length; from++) {
                tree.add(lan.tcp(number++, fabric.hosts.get(from), fabric.hosts.get(to[from]))
                        .withPaths(List.of(fabric.path(from, to[from], dice))));
            }
        }
        return TransferLoad.layOver(tree.build(), options, fabric::paths);
    }

    /** Sattolo's shuffle, which leaves nothing in its place. */
    private static int[] cycle(int count, Dice dice) {
        int[] next = IntStream.range(0, count).toArray();
        for (int i = count - 1; i > 0; i--) {
            int j = dice.between(0, i - 1);
            int held = next[i];
            next[i] = next[j];
            next[j] = held;
        }
        return next;
    }

    /** The nodes by level. A pod has {@code half} edge and {@code half} aggregation switches. */
    private static final class Fabric {
        private final int half;
        private final List<String> hosts;
        private final List<String> edges;
        private final List<String> aggregations;
        private final List<String> cores;

        Fabric(int half) {
            this.half = half;
            hosts = names("h", 2 * half * half * half);
            edges = names("edge", 2 * half * half);
            aggregations = names("agg", 2 * half * half);
            cores = names("core", half * half);
        }

        private static List<String> names(String prefix, int count) {
            return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
        }

        void addTo(Scenario.Builder tree) {
            hosts.forEach(tree::hosts);
            List.of(edges, aggregations, cores).forEach(level -> level.forEach(tree::switches));
            for (int i = 0; i < edges.size(); i++) {
                for (int port = 0; port < half; port++) {
                    tree.link(hosts.get(i * half + port), edges.get(i));
                    tree.link(edges.get(i), aggregations.get(i / half * half + port));
                    tree.link(aggregations.get(i), cores.get(i % half * half + port));
                }
            }
        }

        Flow.Path path(int from, int to, Dice dice) {
            int column = from / half == to / half ? 0 : dice.between(0, half - 1);
            return path(from, to, column, pod(from) == pod(to) ? 0 : dice.between(0, half - 1));
        }

        /** Returns every shortest path between two hosts. */
        List<Flow.Path> paths(String sender, String receiver) {
            int from = Integer.parseInt(sender.substring(1)) - 1;
            int to = Integer.parseInt(receiver.substring(1)) - 1;
            int count = from / half == to / half ? 1 : pod(from) == pod(to) ? half : half * half;
            return IntStream.range(0, count)
                    .mapToObj(i -> path(from, to, i % half, i / half))
                    .toList();
        }

        private Flow.Path path(int from, int to, int column, int core) {
            List<String> nodes = new ArrayList<>(List.of(hosts.get(from), edges.get(from / half)));
            if (from / half != to / half) {
                nodes.add(aggregations.get(pod(from) * half + column));
                if (pod(from) != pod(to)) {
                    nodes.add(cores.get(column * half + core));
                    nodes.add(aggregations.get(pod(to) * half + column));
                }
                nodes.add(edges.get(to / half));
            }
            nodes.add(hosts.get(to));
            return new Flow.Path(nodes, 1);
        }

        private int pod(int host) {
            return host / half / half;
        }
    }
}
