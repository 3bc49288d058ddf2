package flowgauge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineApiTest {
    private static final String ARRIVALS =
            "{name: rpc, type: arrivals, from: a, to: b, load: 8Mbps, size: {distribution: exponential, mean: 9kB}}";

    private static Network network(String flows, String queue) {
        return ScenarioFile.parse("net.yaml", """
                hosts: [a, b]
                links: [{between: [a, b]}]
                ports: [{from: a, to: b, queue: {%s}}]
                flows: [%s]
                """.formatted(queue, flows));
    }

    /** An engine from outside the project that claims to lack nothing. */
    private static final class Unaware implements Engine {
        @Override
        public String name() {
            return "unaware";
        }

        @Override
        public String description() {
            return name();
        }

        @Override
        public Availability availability() {
            return Availability.builtIn();
        }

        @Override
        public List<String> unsupported(Network network) {
            return List.of();
        }

        @Override
        public Result run(Network network, Run run) {
            throw new EngineException("it is never run");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tcp: {variant: cubic}     | red: {min: 1, max: 5} |
            tcp: {variant: dctcp}     | limit: 5    | TCP dctcp (flow 'f1')
            tcp: {ecn: true}          | limit: 5    | ECN (flow 'f1')
            class: 0                  | fqCodel: {} | FQ-CoDel (port a->b)
            type: transfer, size: 1kB | limit: 5    | a single transfer (flow 'f1')
            """)
    void anEngineGetsNoFeatureThatItHasNotDeclared(String flow, String queue, String refusal) {
        assertThat(Engines.refusals(new Unaware(), network("{from: a, to: b, " + flow + "}", queue)))
                .isEqualTo(refusal == null ? List.of() : List.of(refusal));
    }

    @Test
    void resultsAreFoundByFlowName() {
        Network network = network("{name: up, from: a, to: b}, {name: down, from: b, to: a}", "");
        Result result = Result.builder(network)
                .put(FlowMetric.THROUGHPUT, new double[] {3, 7})
                .build();

        assertThat(result.get(FlowMetric.THROUGHPUT, network, "down")).isEqualTo(7);
        assertThatThrownBy(() -> result.get(FlowMetric.THROUGHPUT, network, "dwon"))
                .hasMessageContaining("'down'");
    }

    @Test
    void arrivalsDependOnTheSeedAndTheFlowAlone() {
        Network alone = network(ARRIVALS, "");
        Run run = Run.of(alone.scenario().run());
        List<Transfers.Transfer> drawn = Transfers.of(alone, run);

        assertThat(Transfers.of(network(ARRIVALS + ", " + ARRIVALS.replace("rpc", "other"), ""), run))
                .filteredOn(transfer -> transfer.flow() == 0)
                .isEqualTo(drawn);
        assertThat(Transfers.of(alone, run.withSeed(2))).doesNotContainAnyElementsOf(drawn);
        assertThat(drawn).allMatch(transfer -> transfer.measured() == (transfer.startSeconds() >= 2));
    }

    @Test
    void unfinishedTransfersRaiseAPercentile() {
        CompletionTimes times = new CompletionTimes();
        IntStream.rangeClosed(1, 100).forEach(times::addFinished);
        assertThat(List.of(times.quantile(0.5), times.quantile(0.99))).containsExactly(50.0, 99.0);

        // One that had only just started says nothing; ten that outlasted all the others decide the tail.
        times.addUnfinished(0.1);
        assertThat(times.quantile(0.99)).isEqualTo(99);
        IntStream.range(0, 10).forEach(i -> times.addUnfinished(500));
        assertThat(List.of(times.quantile(0.5), times.quantile(0.99))).containsExactly(55.0, 500.0);
        assertThat(List.of(times.count(), times.unfinished())).containsExactly(111, 11);
    }
}
