package flowgauge.importer;

import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options of an import. */
final class ImportOptions {
    static final Option<Double> DEFAULT_RATE = Option.rate(
                    "default-rate", "Rate of a link for which the file gives none.")
            .orElse("1Gbps");
    static final Option<Double> DEFAULT_DELAY = Option.time(
                    "default-delay", "Delay of a link without a delay, a length or coordinates.")
            .orElse("1ms");
    static final Option<String> UNIT = unit(Measure.RATE, "Unit of rates that are bare numbers, such as Mbps.");
    static final Option<String> DELAY_UNIT = unit(Measure.DELAY, "Unit of delays that are bare numbers, such as ms.");
    static final Option<String> LENGTH_UNIT =
            unit(Measure.LENGTH, "Unit of lengths that are bare numbers, if not km: m or mi.");
    static final Option<String> LOSS_UNIT =
            unit(Measure.LOSS, "Unit of losses that are bare numbers, if not probabilities: percent.");
    static final List<Option<String>> UNITS = List.of(UNIT, DELAY_UNIT, LENGTH_UNIT, LOSS_UNIT);
    static final Map<Meaning, Option<String>> ATTRIBUTES = new EnumMap<>(Map.of(
            Meaning.RATE, attribute("rate", "a link's rate"),
            Meaning.DELAY, attribute("delay", "a link's one-way delay"),
            Meaning.LOSS, attribute("loss", "a link's loss"),
            Meaning.WEIGHT, attribute("weight", "a link's routing cost")));
    static final Option<Double> ACCESS_RATE =
            Option.rate("access-rate", "Rate of a host's link, if not the sum of its site's links.");
    static final Option<Double> RATE_SCALE = Option.of(
                    "rate-scale",
                    "FACTOR",
                    "Multiply the rates of links and demands, to make simulation affordable.",
                    ImportOptions::factor)
            .orElse("1");
    static final Option<Integer> RANDOM_FLOWS =
            Option.count("random-flows", 1, Limits.FLOWS, "Add so many TCP flows between random sites.");
    static final Option<Boolean> ALL_PAIRS = Option.flag("all-pairs", "Add a TCP flow from every site to every other.");
    static final Option<Path> DEMANDS = Option.of(
            "demands",
            "FILE",
            "Add a flow for each demand in a CSV, REPETITA, SNDlib or HPCC flow file.",
            node -> Path.of(node.text()));
    static final Option<String> DEMAND_TYPE = Option.choice(
                    "demand-type", List.of("udp", "tcp"), "UDP sends at the demand's rate; TCP takes what it can get.")
            .orElse("udp");

    static final List<Option<?>> ALL = Stream.<Collection<? extends Option<?>>>of(
                    List.of(DEFAULT_RATE, DEFAULT_DELAY),
                    UNITS,
                    ATTRIBUTES.values(),
                    List.of(
                            ACCESS_RATE,
                            RATE_SCALE,
                            RANDOM_FLOWS,
                            ALL_PAIRS,
                            DEMANDS,
                            DEMAND_TYPE,
                            NetworkOptions.BUFFER.orElse("1000"),
                            NetworkOptions.WINDOW.orElse("14"),
                            NetworkOptions.VARIANT.orElse("newreno"),
                            NetworkOptions.HOST_JITTER.orElse("0s"),
                            NetworkOptions.SEED))
            .<Option<?>>flatMap(Collection::stream)
            .toList();

    private ImportOptions() {}

    private static Option<String> unit(Measure measure, String description) {
        return Option.of(measure.option(), "UNIT", description, node -> {
            measure.value(node.withText("0"), node.text());
            return node.text();
        });
    }

    private static Option<String> attribute(String name, String what) {
        return Option.of(
                name + "-attribute",
                "NAME",
                "Attribute, or column by name or number, that holds " + what + "; or none.",
                node -> {
                    if (Meaning.squash(node.text()).isEmpty()) {
                        throw node.error("must be a name with a letter or a digit");
                    }
                    return node.text();
                });
    }

    private static double factor(Node node) {
        double factor = node.number();
        if (factor < 1e-9 || factor > 1e9) {
            throw node.error("must be a positive factor, like 0.001");
        }
        return factor;
    }
}
