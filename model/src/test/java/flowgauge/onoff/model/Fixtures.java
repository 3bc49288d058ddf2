package flowgauge.onoff.model;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.Equilibrium;
import flowgauge.flow.FlowModel;
import flowgauge.format.ScenarioFile;
import flowgauge.onoff.averaging.Effort;
import flowgauge.routing.Network;

/** Small networks, solved on the published laws so that the expected values can be worked out by hand. */
final class Fixtures {
    /** Every source is a class of its own, and every combination is solved. */
    static final Effort FULL = new Effort(false, 1_000_000_000, 0, 0);

    /** Samples anything that has more than 128 combinations. */
    static final Effort SAMPLED = new Effort(true, 0, 8_000_000, 0.005);

    private Fixtures() {}

    /** Hosts a, b and c on one switch, and x, y and z on the other. */
    static Network dumbbell(String bottleneck, String rest) {
        return ScenarioFile.parse("test.yaml", """
                hosts: [a, b, c, x, y, z]
                switches: [s, t]
                defaults: {link: {rate: 1Gbps, delay: 0s}, queue: {limit: unlimited}}
                links:
                  - {between: [s, t], %s}
                  - {between: [a, s]}
                  - {between: [b, s]}
                  - {between: [c, s]}
                  - {between: [x, t]}
                  - {between: [y, t]}
                  - {between: [z, t]}
                """.formatted(bottleneck) + rest);
    }

    static Result solve(OnOffModel model, Network network) {
        return solve(model, network, Effort.USUAL);
    }

    static Result solve(OnOffModel model, Network network, Effort effort) {
        Run run = Run.of(network.scenario().run());
        return model.solve(network, run, flows -> new Equilibrium(network, flows, FlowModel.ACK), effort)
                .build();
    }
}
