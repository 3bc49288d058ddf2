package flowgauge.report.survey;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.compare.LogError;
import flowgauge.report.chart.Series.Point;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SummariesTest {
    @Test
    void thinningKeepsOutliersAndStarvedFlows() {
        SplittableRandom random = new SplittableRandom(1);
        Cloud cloud = new Cloud();
        for (int i = 0; i < 100_000; i++) {
            double x = Math.exp(random.nextDouble(10, 20));
            cloud.add(new Point("", x, x * random.nextDouble(0.9, 1.1)));
            if (i == 50_000) {
                cloud.add(new Point("outlier", x, 2 * x));
                cloud.add(new Point("starved", x, 0));
            }
        }

        assertThat(cloud.points())
                .hasSize(Cloud.OUTLIERS + Cloud.SAMPLE)
                .extracting(Point::label)
                .contains("outlier", "starved");
        assertThat(cloud.points())
                .filteredOn(point -> Math.abs(point.y() / point.x() - 1) < 0.05)
                .hasSizeBetween(800, 1000);
    }

    @Test
    void percentilesGoByRankAndCountStarvedFlows() {
        Errors errors = Errors.of(LogError.STARVED, Double.NaN);
        errors.add(Errors.of(IntStream.range(1, 100).asDoubleStream().toArray()));

        assertThat(DoubleStream.of(0, 0.5, 0.95, 1).map(errors::quantile))
                .containsExactly(1.0, 50.0, 95.0, LogError.STARVED);
    }
}
