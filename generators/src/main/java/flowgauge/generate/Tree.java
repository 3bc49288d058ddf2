package flowgauge.generate;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The random trees of the paper's Algorithm 2, except that a leaf never sends to itself. */
final class Tree implements Generator {
    private static final Option<Integer> MAX_DEPTH = Option.count(
                    "max-depth", 1, 1000, "Most links from the root to a host.")
            .orElse("4");
    private static final Option<Integer> MIN_LEAVES = Option.count(
                    "min-leaves", 0, Limits.NODES, "Fewest children of a switch.")
            .orElse("4");
    private static final Option<Integer> MAX_LEAVES = Option.count(
                    "max-leaves", 1, Limits.NODES, "Most children of a switch.")
            .orElse("8");
    private static final Option<Integer> MIN_FLOWS = Option.count(
                    "min-flows", 0, Limits.FLOWS, "Fewest flows from a host.")
            .orElse("1");
    private static final Option<Integer> MAX_FLOWS = Option.count(
                    "max-flows", 0, Limits.FLOWS, "Most flows from a host.")
            .orElse("1");

    @Override
    public String kind() {
        return "tree";
    }

    @Override
    public String description() {
        return "A random tree whose hosts send to random hosts.";
    }

    @Override
    public List<Option<?>> options() {
        return TransferLoad.options(
                Lan.options("unlimited", "fifo", MAX_DEPTH, MIN_LEAVES, MAX_LEAVES, MIN_FLOWS, MAX_FLOWS));
    }

    @Override
    public Scenario generate(Options options) {
        Range flows = Range.of(options, MIN_FLOWS, MAX_FLOWS);
        int seed = options.get(NetworkOptions.SEED);
        Dice dice = new Dice(seed);
        // The shape and the counts come first, as bare numbers, so that a tree past the limits is refused cheaply.
        Shape shape = new Shape(dice, Range.of(options, MIN_LEAVES, MAX_LEAVES));
        shape.grow(-1, options.get(MAX_DEPTH));
        int[] sent = IntStream.range(0, shape.leaves.cardinality())
                .map(leaf -> flows.draw(dice))
                .toArray();
        if (sent.length < 2) {
            throw new InputException("min-leaves: this tree has fewer than two hosts; raise it, or try another seed");
        }
        Limits.checkFlows(Arrays.stream(sent).asLongStream().sum(), MAX_FLOWS.name());

        Lan lan = new Lan(options);
        Scenario.Builder tree = lan.builder("tree-" + seed);
        List<String> hosts = shape.addTo(tree);
        int number = 1;
        for (int from = 0; from < sent.length; from++) {
            for (int i = 0; i < sent[from]; i++) {
                tree.add(lan.tcp(number++, hosts.get(from), hosts.get(dice.other(from, sent.length))));
            }
        }
        return TransferLoad.layOver(tree.build(), options);
    }

    private record Range(int least, int most) {
        static Range of(Options options, Option<Integer> min, Option<Integer> max) {
            Range range = new Range(options.get(min), options.get(max));
            if (range.least > range.most) {
                throw new InputException(min.name() + ": " + range.least + " is above " + max.name() + ", which is "
                        + range.most + "; raise " + max.name());
            }
            return range;
        }

        int draw(Dice dice) {
            return dice.between(least, most);
        }
    }

    /** The nodes in depth-first order, each with its parent. */
    private static final class Shape {
        private final Dice dice;
        private final Range children;
        private final List<Integer> parents = new ArrayList<>();
        private final BitSet leaves = new BitSet();

        Shape(Dice dice, Range children) {
            this.dice = dice;
            this.children = children;
        }

        /** GENERATE_LEAVES of Algorithm 2. */
        void grow(int parent, int depth) {
            int node = parents.size();
            if (node == Limits.NODES) {
                throw new InputException(
                        "max-depth: the tree has over " + Limits.NODES + " nodes; lower it or max-leaves");
            }
            parents.add(parent);
            leaves.set(node, depth == 0);
            for (int left = depth == 0 ? 0 : children.draw(dice); left > 0; left--) {
                grow(node, dice.between(0, depth - 1));
            }
        }

        /** Adds the nodes and links, and returns the hosts. */
        List<String> addTo(Scenario.Builder tree) {
            List<String> hosts = new ArrayList<>();
            String[] names = new String[parents.size()];
            for (int node = 0; node < names.length; node++) {
                if (leaves.get(node)) {
                    names[node] = "h" + (hosts.size() + 1);
                    hosts.add(names[node]);
                    tree.hosts(names[node]);
                } else {
                    names[node] = "sw" + (node - hosts.size() + 1);
                    tree.switches(names[node]);
                }
                if (node > 0) {
                    tree.link(names[node], names[parents.get(node)]);
                }
            }
            return hosts;
        }
    }
}
