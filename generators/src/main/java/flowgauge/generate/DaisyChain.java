package flowgauge.generate;

import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.util.List;

/**
 * The paper's section 7.4. Its wiring is only in a figure; here the first and last switch have two hosts and the
 * others one.
 */
final class DaisyChain implements Generator {
    private static final Option<Integer> SWITCHES =
            Option.count("switches", 4, 100_000, "Switches in the row.").orElse("4");
    private static final Option<Double> UDP_RATE =
            Option.rate("udp-rate", "Rate of the UDP stream.").orElse("5Mbps");

    @Override
    public String kind() {
        return "daisy-chain";
    }

    @Override
    public String description() {
        return "A row of WFQ switches with TCP in both directions and a UDP stream.";
    }

    @Override
    public List<Option<?>> options() {
        return Lan.options("50", "wfq", SWITCHES, UDP_RATE);
    }

    @Override
    public Scenario generate(Options options) {
        Lan lan = new Lan(options);
        int n = options.get(SWITCHES);
        Scenario.Builder chain = lan.builder(kind()).switches("sw1");
        for (int i = 2; i <= n; i++) {
            chain.switches("sw" + i).link("sw" + (i - 1), "sw" + i);
        }
        for (int pc = 0; pc <= n + 1; pc++) {
            chain.hosts("pc" + pc).link("pc" + pc, "sw" + Math.max(1, Math.min(pc, n)));
        }
        chain.add(lan.inClass(Flow.of("f1", "pc2", "pc" + (n - 1), new Traffic.Udp(options.get(UDP_RATE))), 1));
        // Figure 11's table from F2 on: sender, receiver, class.
        int[][] table = {{0, n + 1, 1}, {n + 1, 0, 1}, {1, 2, 2}, {2, 3, 2}, {n - 1, n, 2}, {n, 1, 0}, {0, n + 1, 0}};
        int number = 2;
        for (int[] row : table) {
            chain.add(lan.inClass(lan.tcp(number++, "pc" + row[0], "pc" + row[1]), row[2]));
        }
        for (int pc = 3; pc < n - 1; pc++) {
            chain.add(lan.inClass(lan.tcp(number++, "pc" + pc, "pc" + (pc + 1)), 2));
        }
        return chain.build();
    }
}
