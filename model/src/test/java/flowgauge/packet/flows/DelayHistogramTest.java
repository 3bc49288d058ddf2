package flowgauge.packet.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.packet.events.Ticks;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelayHistogramTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 1, 5})
    void findsThePercentileWithinABin(double spread) {
        long[] delays = new SplittableRandom(1)
                .doubles(5000)
                .mapToLong(u -> Ticks.of(1e-4 * Math.pow(1 - u, -spread / 4)))
                .toArray();
        DelayHistogram histogram = new DelayHistogram();
        histogram.add(Ticks.of(100));
        histogram.clear();
        assertThat(histogram.quantile(0.99)).isNaN();
        Arrays.stream(delays).forEach(histogram::add);
        Arrays.sort(delays);

        assertThat(histogram.quantile(0.99)).isCloseTo((double) delays[4949], withinPercentage(1.6));
    }
}
