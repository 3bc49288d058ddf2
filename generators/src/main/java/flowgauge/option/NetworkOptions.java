package flowgauge.option;

import flowgauge.format.ScenarioReader;
import flowgauge.input.Node;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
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
    public static final Option<Boolean> ECN = Option.flag("ecn", "TCP asks for ECN; dctcp always does.");
    public static final Option<Double> RTO = Option.of(
            "rto",
            "TIME",
            "TCP's least retransmission timeout (default: 1s).",
            node -> TcpSettings.DEFAULT.withRto(node.seconds()).rtoSeconds());
    public static final Option<Integer> ACK_EVERY =
            Option.count("ack-every", 1, 64, "Segments that one ACK acknowledges (default: 1).");
    public static final Option<Integer> INITIAL_WINDOW =
            Option.count("initial-window", 1, 1_000_000, "TCP's first cwnd, in segments (default: 1).");
    public static final Option<Aqm> AQM = Option.of(
            "aqm",
            "AQM",
            "Discipline of a switch's queue: drop-tail, red:MIN:MAX, mark:FRAMES, codel or fq-codel.",
            NetworkOptions::aqm);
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
        Queue.Fifo queue = options.find(BUFFER).map(Queue::fifo).orElse((Queue.Fifo) Defaults.BUILT_IN.queue());
        return new Defaults(
                new LinkSettings(
                        options.find(RATE).orElse(link.rateBps()),
                        options.find(DELAY).orElse(link.delaySeconds()),
                        options.find(LOSS).orElse(link.loss())),
                queue.withAqm(options.find(AQM).orElse(Aqm.DROP_TAIL)),
                tcp(options, TcpSettings.DEFAULT),
                options.find(HOST_JITTER).orElse(0.0));
    }

    /** Lays those of the TCP options that have a value over some settings. */
    public static TcpSettings tcp(Options options, TcpSettings base) {
        return new TcpSettings(
                options.find(VARIANT).orElse(base.variant()),
                options.find(WINDOW).orElse(base.window()),
                base.mssBytes(),
                options.find(RTO).orElse(base.rtoSeconds()),
                options.find(ACK_EVERY).orElse(base.ackEvery()),
                options.find(INITIAL_WINDOW).orElse(base.initialWindow()),
                base.ecn() || options.find(ECN).orElse(false));
    }

    private static Aqm aqm(Node node) {
        List<Node> parts = Option.parts(node);
        String name = parts.get(0).choice(List.of("drop-tail", "red", "mark", "codel", "fq-codel"));
        return switch (name + (parts.size() - 1)) {
            case "drop-tail0" -> Aqm.DROP_TAIL;
            case "red2" -> new Red(parts.get(1).number(), parts.get(2).number());
            case "mark1" -> new Aqm.StepMarking(parts.get(1).integer());
            case "codel0" -> Aqm.CoDel.DEFAULT;
            case "fq-codel0" -> Aqm.FqCoDel.DEFAULT;
            default ->
                throw node.error(
                        "red takes two thresholds, like red:5:15, mark one, like mark:20, and the others none");
        };
    }
}
