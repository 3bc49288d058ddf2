package flowgauge.onoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.scenario.Distribution;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TransferSizesTest {
    static List<Distribution> sizes() {
        return List.of(
                new Distribution.Constant(60e3),
                new Distribution.Exponential(1e3),
                new Distribution.Exponential(200e3),
                new Distribution.Pareto(20e3, 2.5),
                new Distribution.PowerTail(60e3, 2, 6),
                new Distribution.Empirical(List.of(
                        new Distribution.Empirical.Point(2e3, 0.3),
                        new Distribution.Empirical.Point(50e3, 0.8),
                        new Distribution.Empirical.Point(50e3, 0.9),
                        new Distribution.Empirical.Point(200e3, 1))));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void meansAgreeWithDrawnSizes(Distribution size) {
        SplittableRandom random = new SplittableRandom(1);
        double[] segments = DoubleStream.generate(() -> Math.ceil(size.sample(random) / 1460))
                .limit(200_000)
                .toArray();

        TransferSizes sizes = new TransferSizes(new Traffic.OnOff(TcpSettings.DEFAULT, 1, size, size, null));

        assertThat(sizes.meanSegments())
                .isCloseTo(DoubleStream.of(segments).sum() / segments.length, withinPercentage(1));
        assertThat(sizes.segmentsBeyond(1))
                .isCloseTo(DoubleStream.of(segments).map(n -> n - 1).sum() / segments.length, withinPercentage(1.5));
    }
}
