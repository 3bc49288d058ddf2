package flowgauge.generate;

import flowgauge.option.Option;
import flowgauge.option.Options;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import java.util.List;

/** A client and a server with switches between them: the paper's section 7.1. */
final class Line implements Generator {
    private static final Option<Integer> SWITCHES =
            Option.count("switches", 1, 100_000, "Switches in the row.").orElse("1");
    private static final Option<Integer> FLOWS =
            Option.count("flows", 1, 100_000, "Flows from client to server.").orElse("1");
    private static final Option<Double> FAR_DELAY = Option.time(
                    "far-delay", "One-way delay from the last switch to the server.")
            .orElse("3ms");

    @Override
    public String kind() {
        return "line";
    }

    @Override
    public String description() {
        return "A client and a server with switches between them.";
    }

    @Override
    public List<Option<?>> options() {
        return Lan.options("10", "fifo", SWITCHES, FLOWS, FAR_DELAY);
    }

    @Override
    public Scenario generate(Options options) {
        Lan lan = new Lan(options);
        Scenario.Builder line = lan.builder(kind()).hosts("cli", "srv");
        int switches = options.get(SWITCHES);
        String last = "cli";
        for (int i = 1; i <= switches; i++) {
            line.switches("sw" + i).link(last, "sw" + i);
            last = "sw" + i;
        }
        line.link(last, "srv").add(PortOverride.delay(last, "srv", options.get(FAR_DELAY)));
        int flows = options.get(FLOWS);
        for (int i = 1; i <= flows; i++) {
            line.add(lan.tcp(i, "cli", "srv"));
        }
        return line.build();
    }
}
