package flowgauge.generate;

import flowgauge.input.Node;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the regular topologies share. Their defaults are those of section 7 of Geyer, Schneele and Carle, "Practical
 * Performance Evaluation of Ethernet Networks with Flow-Level Network Modeling".
 */
final class Lan {
    private static final int MOST_CLASSES = 64;
    private static final Option<String> SCHEDULER = Option.choice(
            "scheduler",
            List.of("fifo", "wfq", "priority"),
            "Scheduler of the switches; flows take its classes in turn.");
    private static final Option<List<Double>> WEIGHTS = Option.of(
                    "weights", "W,W,...", "One weight for each class of the scheduler.", Lan::weights)
            .orElse("5,1,2");

    private final Defaults defaults;
    private final Traffic bulk;
    private final int classes;

    Lan(Options options) {
        String scheduler = options.get(SCHEDULER);
        List<Double> weights = options.get(WEIGHTS);
        Defaults plain = NetworkOptions.defaults(options);
        boolean fifo = scheduler.equals("fifo");
        defaults = fifo
                ? plain
                : plain.withQueue(
                        scheduled(scheduler, weights, plain.queue().leaves().get(0)));
        classes = fifo ? 1 : weights.size();
        bulk = new Traffic.Bulk(defaults.tcp());
    }

    /** Returns a generator's own options, then the shared ones with its experiment's buffer and scheduler. */
    static List<Option<?>> options(String buffer, String scheduler, Option<?>... own) {
        List<Option<?>> options = new ArrayList<>(List.of(own));
        options.addAll(List.of(
                NetworkOptions.RATE.orElse("100Mbps"),
                NetworkOptions.DELAY.orElse("50ns"),
                NetworkOptions.BUFFER.orElse(buffer),
                NetworkOptions.LOSS.orElse("0"),
                NetworkOptions.WINDOW.orElse("14"),
                NetworkOptions.VARIANT.orElse("newreno"),
                NetworkOptions.ECN,
                NetworkOptions.RTO,
                NetworkOptions.ACK_EVERY,
                NetworkOptions.INITIAL_WINDOW,
                NetworkOptions.AQM,
                NetworkOptions.HOST_JITTER.orElse("0s"),
                SCHEDULER.orElse(scheduler),
                WEIGHTS,
                NetworkOptions.SEED));
        return List.copyOf(options);
    }

    Defaults defaults() {
        return defaults;
    }

    Scenario.Builder builder(String name) {
        return Scenario.builder(name, defaults);
    }

    /** Returns the TCP flow with a number from 1, in the class whose turn it is. */
    Flow tcp(int number, String from, String to) {
        return inClass(Flow.of("f" + number, from, to, bulk), number - 1);
    }

    /** Puts a flow in a class, wrapping round where the scheduler has fewer. */
    Flow inClass(Flow flow, int trafficClass) {
        return flow.withClass(trafficClass % classes);
    }

    private static Queue scheduled(String scheduler, List<Double> weights, Queue.Fifo like) {
        boolean weighted = scheduler.equals("wfq");
        List<Queue> children = IntStream.range(0, weights.size())
                .<Queue>mapToObj(
                        i -> new Queue.Fifo(i, like.limit(), like.aqm(), weighted ? weights.get(i) : 1, Queue.UNSHAPED))
                .toList();
        return new Queue.Scheduler(
                weighted ? Queue.Discipline.WFQ : Queue.Discipline.PRIORITY, children, 1, Queue.UNSHAPED);
    }

    private static List<Double> weights(Node node) {
        List<Double> weights = Arrays.stream(node.text().split("[,:]", MOST_CLASSES + 1))
                .limit(MOST_CLASSES + 1L)
                .map(part -> Node.of(node.key(), part.strip()).number())
                .toList();
        if (weights.size() > MOST_CLASSES || weights.stream().anyMatch(weight -> weight < 1e-9 || weight > 1e12)) {
            throw node.error("must be at most " + MOST_CLASSES + " positive numbers, like 5,1,2");
        }
        return weights;
    }
}
