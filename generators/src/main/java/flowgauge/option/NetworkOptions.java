package flowgauge.option;

import flowgauge.format.ScenarioReader;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.TcpSettings;
import java.util.List;

/** The options that set a scenario's {@code defaults}, and the seed. */
public final class NetworkOptions {
    public static final Option<Double> RATE = Option.rate("rate", "Rate of every link.");
    public static final Option<Double> DELAY = Option.time("delay", "One-way delay of every link.");
    public static final Option<Double> LOSS = Option.of(
            "loss", "P", "Probability that a link loses a frame.", node -> LinkValues.loss(node, node.number()));
    public static final Option<Limit> BUFFER = Option.of(
            "buffer",
            "LIMIT",
            "Limit of a switch's queue: frames, bytes such as 64kB, or unlimited.",
            ScenarioReader::limit);
    public static final Option<Integer> WINDOW =
            Option.count("window", 1, 1_000_000, "TCP's largest window, in segments.");
    public static final Option<TcpSettings.Variant> VARIANT =
            Option.choice("variant", List.of(TcpSettings.Variant.values()), "TCP variant.");
    public static final Option<Double> HOST_JITTER =
            Option.time("host-jitter", "Longest random hold of a received frame, against phase locking.");
    public static final Option<Integer> SEED = Option.count(
                    "seed", 0, 2_000_000_000, "Seed of every random choice, and of the run.")
            .orElse("1");

    private NetworkOptions() {}

    /** Returns a scenario whose run has the seed that made it. */
    public static Scenario seeded(Scenario scenario, Options options) {
        RunSettings run = scenario.run();
        return scenario.withRun(
                new RunSettings(run.warmupSeconds(), run.durationSeconds(), options.get(SEED), run.replications()));
    }

    /** Lays those of these options that have a value over the built-in defaults. */
    public static Defaults defaults(Options options) {
        LinkSettings link = LinkSettings.DEFAULT;
        TcpSettings tcp = TcpSettings.DEFAULT;
        return new Defaults(
                new LinkSettings(
                        options.find(RATE).orElse(link.rateBps()),
                        options.find(DELAY).orElse(link.delaySeconds()),
                        options.find(LOSS).orElse(link.loss())),
                options.find(BUFFER).<Queue>map(Queue::fifo).orElse(Defaults.BUILT_IN.queue()),
                tcp.withWindow(options.find(WINDOW).orElse(tcp.window()))
                        .withVariant(options.find(VARIANT).orElse(tcp.variant())),
                options.find(HOST_JITTER).orElse(0.0));
    }
}
