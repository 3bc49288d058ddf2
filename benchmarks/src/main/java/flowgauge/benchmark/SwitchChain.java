package flowgauge.benchmark;

import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.SwitchProfile.Form;
import flowgauge.scenario.Traffic;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The three forms of the 3COM switch on the chain of Jin, Nicol and Caesar, section 4.1: 900 Mb/s enter the first
 * switch, 300 Mb/s more join at each, and all goes to the far end. The argument is the number of switches.
 */
public final class SwitchChain {
    private static final List<Form> Q1_TO_Q3 = List.of(Form.APPROXIMATE, Form.ROUND, Form.DETAILED);
    private static final int REPEATS = 4;

    /** The time that the first flow takes to send 1 GB. */
    private static final double SECONDS = 8e9 / 900e6;

    private SwitchChain() {}

    public static void main(String[] args) {
        int switches = args.length == 0 ? 20 : Integer.parseInt(args[0]);
        Map<Form, TimedRun> best = new EnumMap<>(Form.class);
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            for (Form form : Q1_TO_Q3) {
                Network chain = chain(switches, form);
                Run run = Run.of(chain.scenario().run().withTimes(0.01, SECONDS));
                best.merge(
                        form,
                        TimedRun.of(Engines.named("packet"), chain, run),
                        (a, b) -> a.seconds() <= b.seconds() ? a : b);
            }
        }
        double detailedSeconds = Objects.requireNonNull(best.get(Form.DETAILED)).seconds();
        System.out.println("| Form | Events | Time | ns an event | Part of Q3's time | Delivered |");
        System.out.println("|---|---|---|---|---|---|");
        for (Form form : Q1_TO_Q3) {
            TimedRun run = Objects.requireNonNull(best.get(form));
            double deliveredBps = IntStream.rangeClosed(0, switches)
                    .mapToDouble(run.result()::throughputBps)
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "| Q%d, `%s` | %.1f M | %.2f s | %.0f | %.0f%% | %.1f Mb/s |%n",
                    Q1_TO_Q3.indexOf(form) + 1,
                    form,
                    run.events() / 1e6,
                    run.seconds(),
                    1e9 * run.seconds() / run.events(),
                    100 * run.seconds() / detailedSeconds,
                    deliveredBps / 1e6);
        }
    }

    private static Network chain(int switches, Form form) {
        SwitchProfile measured = Objects.requireNonNull(SwitchProfile.MEASURED.get("3com-3cgsu08"));
        SwitchProfile profile = new SwitchProfile(
                measured.architecture(),
                form,
                measured.serviceRateBps(),
                measured.queueFrames(),
                measured.readmitFrames(),
                measured.latencySeconds());
        Scenario.Builder chain = Scenario.builder(
                        "chain", Defaults.BUILT_IN.withLink(LinkSettings.DEFAULT.withRate(1e9)))
                .hosts("first", "last")
                .add(Flow.of("main", "first", "last", new Traffic.Udp(900e6)));
        for (int i = 1; i <= switches; i++) {
            chain.add(new Switch("s" + i, 0, profile))
                    .hosts("h" + i)
                    .link(i == 1 ? "first" : "s" + (i - 1), "s" + i)
                    .link("h" + i, "s" + i)
                    .add(Flow.of("side" + i, "h" + i, "last", new Traffic.Udp(300e6)));
        }
        return Network.of(chain.link("s" + switches, "last").build());
    }
}
