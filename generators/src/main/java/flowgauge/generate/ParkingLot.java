package flowgauge.generate;

import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.Scenario;
import java.util.List;

/** One long flow that meets a different short flow on every link of a row of switches. */
final class ParkingLot implements Generator {
    private static final Option<Integer> HOPS = Option.count(
                    "hops", 1, 100_000, "Links between switches, each with its own short flow.")
            .orElse("3");
    private static final Option<Boolean> CROSS_TRAFFIC =
            Option.flag("cross-traffic", "Add a long flow in the other direction.");

    @Override
    public String kind() {
        return "parking-lot";
    }

    @Override
    public String description() {
        return "One long flow that meets a short flow on every link.";
    }

    @Override
    public List<Option<?>> options() {
        return Lan.options("30", "fifo", HOPS, CROSS_TRAFFIC);
    }

    @Override
    public Scenario generate(Options options) {
        Lan lan = new Lan(options);
        int hops = options.get(HOPS);
        Scenario.Builder lot = lan.builder(kind()).hosts("cli", "srv").switches("sw0");
        lot.link("cli", "sw0").add(lan.tcp(1, "cli", "srv"));
        for (int i = 1; i <= hops; i++) {
            String entry = "sw" + (i - 1);
            String exit = "sw" + i;
            lot.hosts("cli" + i, "srv" + i).switches(exit);
            lot.link("cli" + i, entry).link(entry, exit).link(exit, "srv" + i);
            lot.add(lan.tcp(i + 1, "cli" + i, "srv" + i));
        }
        lot.link("sw" + hops, "srv");
        if (options.get(CROSS_TRAFFIC)) {
            lot.add(lan.tcp(hops + 2, "srv", "cli"));
        }
        return lot.build();
    }
}
