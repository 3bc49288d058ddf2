package flowgauge.benchmark;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Dice;
import flowgauge.generate.Generators;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Requirement;
import flowgauge.scenario.Scenario;
import flowgauge.sizing.Confirmation;
import flowgauge.sizing.Margin;
import flowgauge.sizing.Parameter;
import flowgauge.sizing.Search;
import flowgauge.sizing.Trial;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * How often a simulator confirms {@code size}'s answer at once, and how many runs that saves against searching by
 * simulation: {@code SizingYield [NETWORKS [SIMULATOR]]}.
 */
public final class SizingYield {
    private static final int REPLICATIONS = 3;

    private SizingYield() {}

    public static void main(String[] args) {
        int networks = args.length > 0 ? Integer.parseInt(args[0]) : 30;
        Engine model = Engines.named(Engines.DEFAULT_MODEL);
        Engine simulator = Engines.named(args.length > 1 ? args[1] : "packet");
        int atOnce = 0;
        int confirmed = 0;
        int runs = 0;
        int runsAlone = 0;
        System.out.println("network,model_bps,confirmed_bps,simulated_bps,runs,runs_alone");
        for (int i = 0; i < networks; i++) {
            Scenario scenario = demanding(i, simulator);
            Node document = YamlReader.parse("generated", ScenarioFile.write(scenario));
            double rate = scenario.links().get(0).settings().rateBps();
            Parameter parameter = Parameter.parse("links.0.rate=" + rate / 10 + "bps.." + 2 * rate + "bps");
            DoubleFunction<List<Margin>> simulate =
                    value -> margins(simulator, parameter.set(document, "sized", value));
            Search search =
                    new Search(parameter, false, value -> margins(model, parameter.set(document, "sized", value)));
            Confirmation check = search.answer().isPresent() ? Confirmation.of(search, simulate) : null;
            Search alone = new Search(parameter, false, simulate);
            int tried = check == null ? 0 : check.trials().size();
            double value = check == null
                    ? Double.NaN
                    : check.confirmed().map(Trial::value).orElse(Double.NaN);
            confirmed += Double.isNaN(value) ? 0 : 1;
            atOnce += (!Double.isNaN(value) && tried == 1) ? 1 : 0;
            runs += REPLICATIONS * tried;
            runsAlone += REPLICATIONS * alone.trials().size();
            System.out.printf(
                    "%s,%.0f,%.0f,%.0f,%d,%d%n",
                    scenario.name(),
                    search.answer().map(Trial::value).orElse(Double.NaN),
                    value,
                    alone.answer().map(Trial::value).orElse(Double.NaN),
                    REPLICATIONS * tried,
                    REPLICATIONS * alone.trials().size());
        }
        System.out.printf(
                "%d networks: %d confirmed, %d of them at once; %d runs, against %d by simulation alone%n",
                networks, confirmed, atOnce, runs, runsAlone);
    }

    /** Returns a random network, every other one lossy, whose flows require 70% of what they get in the simulator. */
    private static Scenario demanding(int index, Engine simulator) {
        Scenario scenario = Generators.generate(
                "random",
                Map.of(
                        "regime", index % 2 == 0 ? "loss-free" : "lossy",
                        "frame-hops", index % 2 == 0 ? "60000" : "300000",
                        "seed", Integer.toString(9001 + index)));
        Result now = simulator.run(Network.of(scenario), Run.of(scenario.run()));
        List<Flow> flows = new ArrayList<>();
        for (Flow flow : scenario.flows()) {
            double bps = Dice.round(0.7 * now.throughputBps(flows.size()));
            flows.add(flow.withRequirements(List.of(new Requirement(Requirement.Figure.THROUGHPUT, bps))));
        }
        return scenario.withFlows(flows);
    }

    private static List<Margin> margins(Engine engine, Network network) {
        Run first = Run.of(network.scenario().run());
        List<Result> results = IntStream.range(0, engine.simulates() ? REPLICATIONS : 1)
                .mapToObj(replication -> engine.run(network, first.replication(replication)))
                .toList();
        return Margin.of(network, Measurement.of(engine, network, results));
    }
}
