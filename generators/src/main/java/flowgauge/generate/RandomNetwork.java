package flowgauge.generate;

import flowgauge.option.NetworkOptions;
import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import java.util.List;

/** Small varied networks for measuring a model on scenarios that nobody chose. */
final class RandomNetwork implements Generator {
    static final Option<Regime> REGIME = Option.choice(
                    "regime", List.of(Regime.values()), "Range of delays, buffers and windows.")
            .orElse("loss-free");
    private static final Option<ModernMix> MIX = Option.choice(
            "mix",
            List.of(ModernMix.values()),
            "Draw newer TCP and queue disciplines too; meant for the regime lossy.");
    static final Option<Integer> MAX_SWITCHES =
            Option.count("max-switches", 2, 1000, "Most switches.").orElse("5");
    static final Option<Integer> MAX_FLOWS =
            Option.count("max-flows", 2, 1000, "Most TCP flows.").orElse("8");
    static final Option<String> SCHEDULER = Option.choice(
                    "scheduler",
                    List.of("fifo", "wfq", "priority", "nested", "mixed"),
                    "Scheduler between switches; mixed draws one for each port.")
            .orElse("fifo");
    private static final Option<Integer> FRAME_HOPS = Option.count(
            "frame-hops", 1000, 2_000_000_000, "Work to size the run for (default: 250000 without loss, else 750000).");

    @Override
    public String kind() {
        return "random";
    }

    @Override
    public String description() {
        return "A small network with random shape, links and traffic. An option that is given replaces the draw.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                REGIME,
                MIX,
                MAX_SWITCHES,
                MAX_FLOWS,
                FRAME_HOPS,
                Option.rate(NetworkOptions.RATE.name(), "Rate between switches."),
                NetworkOptions.DELAY,
                NetworkOptions.BUFFER,
                NetworkOptions.LOSS,
                NetworkOptions.WINDOW,
                NetworkOptions.VARIANT,
                NetworkOptions.ECN,
                NetworkOptions.RTO,
                NetworkOptions.ACK_EVERY,
                NetworkOptions.INITIAL_WINDOW,
                NetworkOptions.AQM,
                NetworkOptions.HOST_JITTER,
                SCHEDULER,
                NetworkOptions.SEED);
    }

    @Override
    public Scenario generate(Options options) {
        Scenario classic = new RandomDraw(options).scenario();
        Scenario scenario =
                options.find(MIX).map(mix -> mix.layOver(classic, options)).orElse(classic);
        int frameHops = options.find(FRAME_HOPS).orElse(options.get(REGIME) == Regime.LOSS_FREE ? 250_000 : 750_000);
        return scenario.withRun(Workload.runOf(Network.of(scenario), frameHops));
    }
}
