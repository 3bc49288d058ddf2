package flowgauge.report.survey;

import flowgauge.compare.LogError;
import flowgauge.report.chart.Series.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The points of a scatter plot, in bounded memory: those furthest from the diagonal, which a sample would lose, and a
 * seeded reservoir sample of the rest, which shows where most of them lie.
 */
public final class Cloud {
    public static final int OUTLIERS = 200;
    public static final int SAMPLE = 1800;

    private final Queue<Point> outliers = new PriorityQueue<>(Comparator.comparingDouble(Cloud::offDiagonal));
    private final List<Point> sample = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private int others;

    public void add(Point point) {
        outliers.add(point);
        if (outliers.size() <= OUTLIERS) {
            return;
        }
        Point other = outliers.remove();
        int place = random.nextInt(++others);
        if (sample.size() < SAMPLE) {
            sample.add(other);
        } else if (place < SAMPLE) {
            sample.set(place, other);
        }
    }

    public List<Point> points() {
        return Stream.concat(sample.stream(), outliers.stream())
                .sorted(Comparator.comparing(Point::label))
                .toList();
    }

    /** Tells whether points may have been left out, here or in a cloud that fed this one. */
    public boolean isFull() {
        return others >= SAMPLE;
    }

    private static double offDiagonal(Point point) {
        return LogError.of(point.y(), point.x());
    }
}
