package flowgauge.generate;

import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Clients on one switch that send to servers on another: the paper's sections 7.2 and 7.3. */
final class Dumbbell implements Generator {
    private static final Option<Integer> PAIRS = Option.count(
                    "pairs", 1, 100_000, "Clients, each with a flow to its own server.")
            .orElse("2");
    private static final Option<Boolean> CROSS_TRAFFIC =
            Option.flag("cross-traffic", "Add a flow from the last server to the first client.");
    private static final Option<Double> FAR_DELAY = Option.time(
                    "far-delay",
                    "One-way delay from the second switch to the last server; those between are spread evenly.")
            .orElse("3ms");
    private static final Option<Double> BOTTLENECK_RATE =
            Option.rate("bottleneck-rate", "Rate between the switches, if not that of every link.");
    private static final Option<Double> BOTTLENECK_DELAY =
            Option.time("bottleneck-delay", "Delay between the switches, if not that of every link.");

    @Override
    public String kind() {
        return "dumbbell";
    }

    @Override
    public String description() {
        return "Clients on one switch that send to servers on another.";
    }

    @Override
    public List<Option<?>> options() {
        return TransferLoad.options(
                Lan.options("30", "fifo", PAIRS, CROSS_TRAFFIC, FAR_DELAY, BOTTLENECK_RATE, BOTTLENECK_DELAY));
    }

    @Override
    public Scenario generate(Options options) {
        Lan lan = new Lan(options);
        int pairs = options.get(PAIRS);
        boolean cross = options.get(CROSS_TRAFFIC);
        BigDecimal far = BigDecimal.valueOf(options.get(FAR_DELAY));
        LinkSettings link = lan.defaults().link();
        Scenario.Builder dumbbell =
                lan.builder(cross ? "dumbbell-cross" : kind()).switches("sw1", "sw2");
        for (int i = 1; i <= pairs; i++) {
            dumbbell.hosts("cli" + i).link("cli" + i, "sw1").add(lan.tcp(i, "cli" + i, "srv" + i));
        }
        dumbbell.link(
                "sw1",
                "sw2",
                link.withRate(options.find(BOTTLENECK_RATE).orElse(link.rateBps()))
                        .withDelay(options.find(BOTTLENECK_DELAY).orElse(link.delaySeconds())));
        for (int i = 1; i <= pairs; i++) {
            dumbbell.hosts("srv" + i).link("sw2", "srv" + i);
            if (i > 1 || pairs == 1) {
                BigDecimal delay = i == pairs
                        ? far
                        : far.multiply(BigDecimal.valueOf(i - 1L))
                                .divide(BigDecimal.valueOf(pairs - 1L), new MathContext(6));
                dumbbell.add(PortOverride.delay("sw2", "srv" + i, delay.doubleValue()));
            }
        }
        if (cross) {
            dumbbell.add(lan.tcp(pairs + 1, "srv" + pairs, "cli1"));
        }
        return TransferLoad.layOver(dumbbell.build(), options);
    }
}
