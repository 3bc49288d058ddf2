package flowgauge.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.FlowAckEngine;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.packet.PacketEngine;
import flowgauge.routing.Network;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocatorTest {
    private static final String BOTTLENECK = """
            hosts: [s1, s2, s3, d, alone]
            switches: [r1, r2, spare]
            defaults: {link: {delay: 0s}, queue: {limit: 5000}}
            links:
              - {between: [s1, r1], delay: 1ms}
              - {between: [s2, r1], delay: 5ms}
              - {between: [s3, r1], delay: 10ms}
              - {between: [r1, r2], rate: 50Mbps, delay: 8ms}
              - {between: [r2, d]}
            """;
    private static final String PAPER = "s1,d,11;s2,d,11;s3,d,11;d,s1,11;d,s2,11;d,s3,11";

    private static WebSource source(double bytes, double idleSeconds) {
        return new WebSource(new Distribution.Constant(bytes), new Distribution.Exponential(idleSeconds), 1460, 65_535);
    }

    private static Allocation allocate(String topology, String rows, WebSource source) {
        Network network = ScenarioFile.parse("topology.yaml", topology);
        TrafficMatrix matrix =
                TrafficMatrix.parse("m.csv", "from,to,rate\n" + rows.replace(';', '\n'), "Mbps", network.nodes());
        return Allocator.allocate(network, matrix.demands(), source);
    }

    private static Result run(Engine engine, Network network) {
        return engine.run(network, Run.of(network.scenario().run()));
    }

    @ParameterizedTest
    @CsvSource({
        "6,40,5526",
        "10,40,3318",
        "15,40,2214",
        "20,40,1662",
        "6,10,1404",
        "10,10,840",
        "15,10,564",
        "20,10,424"
    })
    void reproducesTheBottleneckRowsOfTable1(int objects, double idleSeconds, double published) {
        Allocation allocation = allocate(BOTTLENECK, PAPER, source(objects * 10e3, idleSeconds));

        assertThat((double) allocation.totalSources()).isCloseTo(published, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource({"1460,1", "60000,7", "185420,8", "185421,8", "249661,9"})
    void countsRoundTripsAsThePaperDoes(double bytes, long roundTrips) {
        assertThat(source(bytes, 40).roundTrips()).isEqualTo(roundTrips);
    }

    @Test
    void keepsBackgroundFlowsAndReplacesAnEarlierAllocation() {
        String topology = BOTTLENECK + "flows: [{name: s1-r2, type: udp, from: s2, to: d, rate: 1Mbps}]";
        Allocation first = allocate(topology, "s1,r2,5;s2,d,5", source(60e3, 40));

        Allocation second = allocate(ScenarioFile.write(first.scenario()), "s1,r2,7", source(60e3, 40));

        assertThat(second.scenario().flows()).extracting(Flow::name).containsExactly("s1-r2", "s1-r2-2");
        assertThat(second.scenario().flows().get(1).to()).containsExactly("d");
        assertThat(second.scenario().run().durationSeconds()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            s1,d,60         | m.csv:2: the demand from 's1' to 'd' (60Mbps) cannot fit its path: r1->r2 carries 50Mbps
            s1,d,20;s2,d,40 | m.csv:3: the demands from 's2' to 'd' (40Mbps), 's1' to 'd' (20Mbps) cannot fit together
            s1,d,1;s1,r2,2  | m.csv:3: 's1' to 'r2' is also given at m.csv:2
            s1,d,1;z2,d,1   | m.csv:3: the topology has no node 'z2'; did you mean 's2'?
            r1,d,1          | m.csv:2: 'r1' is a switch with 3 hosts
            spare,d,1       | m.csv:2: 'spare' is a switch without a host
            s1,d,1;d,alone,1| m.csv:3: 'alone' cannot be reached from 'd'
            """)
    void namesTheDemandThatCannotBeMet(String rows, String message) {
        assertThatThrownBy(() -> allocate(BOTTLENECK, rows, source(60e3, 40)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aShaperLimitsWhatFits() {
        String shaped = BOTTLENECK + "ports: [{from: r1, to: r2, queue: {shape: 5Mbps}}]";

        assertThatThrownBy(() -> allocate(shaped, "s1,d,6", source(60e3, 40)))
                .hasMessageContaining("r1->r2 carries 5Mbps");
    }

    @Test
    void warnsOfADemandThatRoundsToNoSource() {
        Allocation allocation = allocate(BOTTLENECK, "s1,d,0.001;s2,d,5", source(60e3, 40));

        assertThat(allocation.scenario().flows()).hasSize(1);
        assertThat(allocation.warnings()).singleElement().asString().contains("m.csv:2", "0 sources", "raise --idle");
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void refiningBringsTheSimulatedMatrixToItsTarget(boolean bySimulation) {
        Engine engine = bySimulation ? new PacketEngine() : new FlowAckEngine();
        Allocation paper =
                allocate(BOTTLENECK + "run: {warmup: 3s, duration: 60s}", "s1,d,12;s2,d,12;s3,d,11", source(20e3, 1));

        Allocation refined = new Refiner(network -> run(engine, network), bySimulation).refine(paper);

        TargetErrors after = simulated(refined);
        assertThat(simulated(paper).total()).isGreaterThan(0.03);
        assertThat(after.total()).isCloseTo(0, within(0.03));
        assertThat(after.worst().error()).isCloseTo(0, within(0.08));
    }

    private static TargetErrors simulated(Allocation allocation) {
        Network network = Network.of(allocation.scenario());
        return TargetErrors.of(
                        network,
                        new PacketEngine()
                                .run(network, Run.of(network.scenario().run()).withSeed(7)))
                .orElseThrow();
    }

    @Test
    void refiningNamesADemandThatBackgroundTrafficLeavesNoRoomFor() {
        String topology = BOTTLENECK + """
                ports: [{from: r1, to: r2, queue: {scheduler: priority, children: [{class: 1}, {class: 0}]}}]
                flows: [{type: udp, from: s2, to: d, rate: 40Mbps, class: 1}]
                """;
        Allocation paper = allocate(topology, "s1,d,20", source(1e6, 4));

        Allocation refined = new Refiner(network -> run(new FlowAckEngine(), network), false).refine(paper);

        assertThat(refined.totalSources()).isLessThanOrEqualTo(2 * paper.totalSources());
        assertThat(refined.warnings()).singleElement().asString().contains("'s1' to 'd'", "too congested");
    }

    @Test
    void theThreeMeasuresAreThePapers() {
        Network network = Network.of(
                allocate(BOTTLENECK, "s1,d,10;s2,d,30", source(60e3, 40)).scenario());
        Result result = Result.builder(network)
                .put(FlowMetric.THROUGHPUT, new double[] {8e6, 33e6})
                .build();

        TargetErrors errors = TargetErrors.of(network, result).orElseThrow();

        assertThat(errors.total()).isCloseTo(1 / 40.0, within(1e-12));
        assertThat(errors.absolute()).isCloseTo(5 / 40.0, within(1e-12));
        assertThat(errors.worst().error()).isCloseTo(-0.2, within(1e-12));
    }
}
