package example;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.scenario.Defaults;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import flowgauge.units.Unit;
import java.util.List;

/** Two uploads share a 10 Mb/s link. Solves that with a model, then simulates it. */
public final class Uplink {
    private Uplink() {}

    public static void main(String[] args) {
        Scenario scenario = Scenario.builder("uplink", Defaults.BUILT_IN.withQueue(Queue.fifo(Limit.frames(100))))
                .hosts("a", "b", "server")
                .switches("router")
                .link("a", "router")
                .link("b", "router")
                .link("router", "server", new LinkSettings(10e6, 0.002, 0))
                .tcp("first", "a", "server")
                .tcp("second", "b", "server")
                .build();
        Network network = Network.of(scenario);
        for (String engine : List.of("flow-ack", "packet")) {
            Result result = Engines.named(engine).run(network, Run.of(scenario.run()));
            System.out.println(engine + ": " + Unit.RATE.show(result.throughputBps(0)));
        }
    }
}
