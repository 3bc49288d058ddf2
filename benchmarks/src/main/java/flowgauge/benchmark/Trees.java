package flowgauge.benchmark;

import flowgauge.generate.Generators;
import flowgauge.scenario.Scenario;
import java.util.Map;

/** The trees of Algorithm 2 on which the solver is timed. */
final class Trees {
    private Trees() {}

    /** Returns a tree at the paper's parameters, with about as many flows as the paper's. */
    static Scenario paper() {
        return Generators.generate("tree", Map.of("seed", "5"));
    }

    /** Returns a tree of about 1,100 hosts, each of which sends so many flows to random others. */
    static Scenario large(int flowsPerHost, String buffer) {
        String flows = Integer.toString(flowsPerHost);
        return Generators.generate(
                "tree",
                Map.of("max-depth", "6", "seed", "10", "min-flows", flows, "max-flows", flows, "buffer", buffer));
    }
}
