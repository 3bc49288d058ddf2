package flowgauge.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
    static List<Distribution> distributions() {
        return List.of(
                new Distribution.Constant(7),
                new Distribution.Exponential(7),
                new Distribution.Pareto(7, 2.5),
                new Distribution.PowerTail(7, 1.4, 8));
    }

    @ParameterizedTest
    @MethodSource("distributions")
    void samplesAverageToTheMean(Distribution distribution) {
        SplittableRandom random = new SplittableRandom(1);

        double mean = DoubleStream.generate(() -> distribution.sample(random))
                .limit(200_000)
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(7, withinPercentage(2));
    }

    @Test
    void powerTailPhasesAddUpExactly() {
        Distribution.PowerTail tail = new Distribution.PowerTail(60e3, 1.4, 10);

        assertThat(IntStream.range(0, 10).mapToDouble(tail::probability).sum()).isCloseTo(1, withinPercentage(1e-9));
        assertThat(IntStream.range(0, 10)
                        .mapToDouble(phase -> tail.probability(phase) * tail.phaseMean(phase))
                        .sum())
                .isCloseTo(60e3, withinPercentage(1e-9));
    }
}
