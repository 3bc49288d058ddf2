package flowgauge.generate;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Networks whose equal links make the equations all but singular, or whose priorities all but starve a class. */
class ConvergenceTest {
    @Test
    void aStarvedFlowQueueLeavesTheResidualANumber() {
        Network network = Network.of(
                GeneratorsTest.generate(
                        "daisy-chain seed=304273 rate=723Mbps delay=25us loss=0.0001 buffer=5 scheduler=priority aqm=fq-codel variant=cubic window=1000"));
        Result result =
                Engines.named("flow").run(network, Run.of(network.scenario().run()));
        assertThat(Objects.requireNonNull(result.convergence()).residual()).isLessThanOrEqualTo(1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "flow-ack, seed=102583 rate=215Mbps delay=19us buffer=10 scheduler=priority",
        "flow-ack, seed=107560 rate=896Mbps delay=754us buffer=30 scheduler=priority variant=sack",
        "flow-ack, seed=108817 rate=713Mbps delay=2us buffer=5 variant=cubic",
        "flow, seed=100425 rate=441Mbps delay=2us buffer=10 variant=bbr aqm=mark:4 ecn=true"
    })
    void theSolverSettles(String engine, String words) {
        Network network = Network.of(GeneratorsTest.generate("fat-tree window=1000 " + words));
        Result result =
                Engines.named(engine).run(network, Run.of(network.scenario().run()));
        assertThat(Objects.requireNonNull(result.convergence()).residual()).isLessThanOrEqualTo(1e-6);
        assertThat(result.counters()).doesNotContainKey("held_parts");
    }
}
