package flowgauge.generate;

import flowgauge.format.ScenarioReader;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a generator's long-lived flows into Poisson arrivals at a target utilisation, and adds incast. */
final class TransferLoad {
    private static final double WARMUP_SHARE = 0.1;
    private static final Pattern NAMED = Pattern.compile("(exponential|pareto)(:.*)?");
    private static final Pattern SIZE = Pattern.compile("[\\d.]+ ?[a-zA-Z]*");
    private static final Option<Double> LOAD = Option.of(
            "load",
            "PART",
            "Make the flows Poisson arrivals that use this part of the busiest link, such as 0.5.",
            TransferLoad::load);
    private static final Option<Distribution> SIZES = Option.of(
            "sizes",
            "SIZES",
            "Their payload: a size, exponential:MEAN, pareto:MEAN:SHAPE, or a file with a CDF (default: exponential:100kB).",
            TransferLoad::sizes);
    private static final Option<Integer> TRANSFERS =
            Option.count("transfers", 1, 10_000_000, "Arrivals to size the run for (default: 2000).");
    private static final Option<Integer> INCAST =
            Option.count("incast", 1, 100_000, "Add incasts in which so many hosts answer one at once.");
    private static final Option<Long> INCAST_SIZE = Option.of(
            "incast-size",
            "SIZE",
            "Payload of each answer (default: 20kB).",
            node -> new Traffic.Transfer(TcpSettings.DEFAULT, Math.round(node.bytes())).sizeBytes());
    private static final Option<Integer> INCASTS =
            Option.count("incasts", 1, 100_000, "Incasts, evenly spaced over the measured time (default: 10).");

    private TransferLoad() {}

    /** Returns a generator's options and these. */
    static List<Option<?>> options(List<Option<?>> own) {
        return Stream.<Option<?>>concat(own.stream(), Stream.of(LOAD, SIZES, TRANSFERS, INCAST, INCAST_SIZE, INCASTS))
                .toList();
    }

    /** Returns options in which a file of sizes is looked for in a folder. */
    static Map<String, String> withFilesIn(Path folder, Map<String, String> options) {
        Map<String, String> resolved = new LinkedHashMap<>(options);
        resolved.computeIfPresent(
                SIZES.name(),
                (name, text) -> NAMED.matcher(text.strip()).matches()
                                || SIZE.matcher(text.strip()).matches()
                        ? text
                        : folder.resolve(Node.of(name, text.strip()).path()).toString());
        return resolved;
    }

    /** Like {@link #layOver(Scenario, Options, BiFunction)}, where two hosts have one path between them. */
    static Scenario layOver(Scenario scenario, Options options) {
        return layOver(scenario, options, (from, to) -> List.of());
    }

    /**
     * Adds what the options ask for.
     *
     * @param equalCostPaths the shortest paths between two hosts, of which each transfer takes one, as ECMP would
     */
    static Scenario layOver(
            Scenario scenario, Options options, BiFunction<String, String, List<Flow.Path>> equalCostPaths) {
        requireWith(options, LOAD, SIZES, TRANSFERS);
        requireWith(options, INCAST, INCAST_SIZE, INCASTS);
        Scenario loaded = options.find(LOAD).isPresent() ? arrivals(scenario, options, equalCostPaths) : scenario;
        return options.find(INCAST).isPresent() ? incasts(loaded, options, equalCostPaths) : loaded;
    }

    private static void requireWith(Options options, Option<?> needed, Option<?>... dependents) {
        for (Option<?> dependent : dependents) {
            if (options.find(dependent).isPresent() && options.find(needed).isEmpty()) {
                throw new InputException(
                        dependent.name() + ": has no effect by itself; give " + needed.name() + " too");
            }
        }
    }

    private static Scenario arrivals(
            Scenario scenario, Options options, BiFunction<String, String, List<Flow.Path>> paths) {
        if (scenario.flows().isEmpty()) {
            throw new InputException("load: there are no flows to carry it; give each host at least one");
        }
        List<Flow> spread = scenario.flows().stream()
                .map(flow -> flow.withPaths(paths.apply(flow.from(), flow.to().get(0))))
                .toList();
        double loadBps =
                Math.max(1, Math.floor(options.get(LOAD) * fillingRateBps(Network.of(scenario.withFlows(spread)))));
        Traffic.Arrivals arrivals = new Traffic.Arrivals(
                scenario.defaults().tcp(), loadBps, options.find(SIZES).orElse(new Distribution.Exponential(100e3)));
        double seconds = options.find(TRANSFERS).orElse(2000) / (arrivals.transfersPerSecond() * spread.size());
        double duration = Dice.round(Math.max(1e-6, Math.min(1e6, seconds)));
        return scenario.withFlows(
                        spread.stream().map(flow -> flow.withTraffic(arrivals)).toList())
                .withRun(scenario.run().withTimes(Dice.round(WARMUP_SHARE * duration), duration));
    }

    /** Returns the rate of every flow at which the busiest link is full. */
    private static double fillingRateBps(Network network) {
        double[] flows = new double[network.ports().size()];
        for (RoutedFlow flow : network.flows()) {
            for (Route route : flow.routes()) {
                for (int hop = 0; hop < route.hops(); hop++) {
                    flows[route.port(hop)] += route.share();
                }
            }
        }
        double bps = Double.POSITIVE_INFINITY;
        for (int port = 0; port < flows.length; port++) {
            bps = Math.min(bps, network.ports().get(port).link().rateBps() / flows[port]);
        }
        return bps;
    }

    private static Scenario incasts(
            Scenario scenario, Options options, BiFunction<String, String, List<Flow.Path>> paths) {
        int senders = options.get(INCAST);
        int count = options.find(INCASTS).orElse(10);
        if (senders >= scenario.hosts().size()) {
            throw new InputException(
                    "incast: this network has " + scenario.hosts().size() + " hosts; ask for fewer senders than that");
        }
        Limits.checkFlows((long) senders * count + scenario.flows().size(), INCASTS.name());
        Traffic answer = new Traffic.Transfer(
                scenario.defaults().tcp(), options.find(INCAST_SIZE).orElse(20_000L));
        Dice dice = new Dice(~options.get(NetworkOptions.SEED));
        RunSettings run = scenario.run();
        List<Flow> flows = new ArrayList<>(scenario.flows());
        for (int incast = 1; incast <= count; incast++) {
            double start = Math.rint(1e9 * (run.warmupSeconds() + run.durationSeconds() * (incast - 1) / count)) / 1e9;
            List<String> idle = new ArrayList<>(scenario.hosts());
            String to = idle.remove(dice.between(0, idle.size() - 1));
            for (int sender = 0; sender < senders; sender++) {
                String from = idle.remove(dice.between(0, idle.size() - 1));
                List<Flow.Path> choices = paths.apply(from, to);
                flows.add(Flow.of("incast" + incast + "-" + from, from, to, answer)
                        .withPaths(choices.isEmpty() ? choices : List.of(dice.pick(choices)))
                        .withTimes(start, Double.POSITIVE_INFINITY));
            }
        }
        return scenario.withFlows(flows);
    }

    private static double load(Node node) {
        if (!(node.number() > 0 && node.number() < 1)) {
            throw node.error("must be above 0 and below 1, like 0.5 for 50%");
        }
        return node.number();
    }

    private static Distribution sizes(Node node) {
        List<Node> parts = Option.parts(node);
        Distribution sizes =
                switch (parts.get(0).text() + (parts.size() - 1)) {
                    case "exponential1" ->
                        new Distribution.Exponential(parts.get(1).bytes());
                    case "pareto2" ->
                        new Distribution.Pareto(
                                parts.get(1).bytes(), parts.get(2).number());
                    default -> {
                        if (NAMED.matcher(node.text()).matches()) {
                            throw node.error("write it like exponential:100kB or pareto:100kB:1.5");
                        }
                        yield SIZE.matcher(node.text()).matches()
                                ? new Distribution.Constant(node.bytes())
                                : ScenarioReader.sizes(node, TcpSettings.DEFAULT.mssBytes());
                    }
                };
        return new Traffic.Arrivals(TcpSettings.DEFAULT, 1, sizes).size();
    }
}
