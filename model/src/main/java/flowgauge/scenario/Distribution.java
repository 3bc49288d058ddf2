package flowgauge.scenario;

import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** A random size in bytes or a random time in seconds. */
public sealed interface Distribution {
    /** Names each implementation, so that a {@code switch} expression must cover them all. */
    enum Kind {
        CONSTANT,
        EXPONENTIAL,
        PARETO,
        POWER_TAIL,
        EMPIRICAL;

        /** Returns its name in a scenario file. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    Kind kind();

    double mean();

    /** Draws one value. */
    double sample(RandomGenerator random);

    private static void checkMean(double mean) {
        Check.that(mean >= 0 && mean <= 1e15, "mean must be from 0 to 1e15");
    }

    private static double unitExponential(RandomGenerator random) {
        return -Math.log(1 - random.nextDouble());
    }

    /** Always its mean. */
    record Constant(double mean) implements Distribution {
        public Constant {
            checkMean(mean);
        }

        @Override
        public Kind kind() {
            return Kind.CONSTANT;
        }

        @Override
        public double sample(RandomGenerator random) {
            return mean;
        }
    }

    /** The exponential distribution. */
    record Exponential(double mean) implements Distribution {
        public Exponential {
            checkMean(mean);
        }

        @Override
        public Kind kind() {
            return Kind.EXPONENTIAL;
        }

        @Override
        public double sample(RandomGenerator random) {
            return mean * unitExponential(random);
        }
    }

    /** Pareto of the first kind: no value is below {@link #scale}. */
    record Pareto(double mean, double shape) implements Distribution {
        public Pareto {
            checkMean(mean);
            Check.that(shape > 1 && shape <= 1000, "shape must be above 1, or there is no mean, and at most 1000");
        }

        public double scale() {
            return mean * (shape - 1) / shape;
        }

        @Override
        public Kind kind() {
            return Kind.PARETO;
        }

        @Override
        public double sample(RandomGenerator random) {
            return scale() * Math.exp(unitExponential(random) / shape);
        }
    }

    /**
     * The truncated power tail: a mix of exponentials, each half as likely as the one before and
     * 2<sup>1/shape</sup> times as long.
     */
    record PowerTail(double mean, double shape, int phases) implements Distribution {
        public PowerTail {
            checkMean(mean);
            Check.that(shape > 1 && shape <= 1000, "shape must be above 1 and at most 1000");
            Check.that(phases >= 1 && phases <= 50, "phases must be from 1 to 50");
        }

        /** Returns the probability of a phase, counted from 0. */
        public double probability(int phase) {
            return Math.scalb(0.5, -phase) / (1 - Math.scalb(1.0, -phases));
        }

        /** Returns the mean of a phase's exponential. */
        public double phaseMean(int phase) {
            double ratio = Math.pow(2, 1 / shape - 1);
            double unscaledMean = probability(0) * (1 - Math.pow(ratio, phases)) / (1 - ratio);
            return mean * Math.pow(2, phase / shape) / unscaledMean;
        }

        @Override
        public Kind kind() {
            return Kind.POWER_TAIL;
        }

        @Override
        public double sample(RandomGenerator random) {
            int phase = 0;
            double left = random.nextDouble() - probability(0);
            while (left >= 0 && phase < phases - 1) {
                left -= probability(++phase);
            }
            return phaseMean(phase) * unitExponential(random);
        }
    }

    /** A measured CDF. The first point's value has all of that point's probability; between points it is linear. */
    record Empirical(List<Point> points) implements Distribution {
        public Empirical {
            points = List.copyOf(points);
            Check.that(
                    !points.isEmpty() && points.get(points.size() - 1).probability() == 1,
                    "the last point's cumulative probability must be 1");
            for (int i = 1; i < points.size(); i++) {
                Point before = points.get(i - 1);
                Check.that(
                        points.get(i).value() >= before.value() && points.get(i).probability() >= before.probability(),
                        "point " + (i + 1) + " is below the one before; list values and cumulative probabilities"
                                + " in rising order");
            }
        }

        @Override
        public Kind kind() {
            return Kind.EMPIRICAL;
        }

        @Override
        public double mean() {
            double mean = points.get(0).value() * points.get(0).probability();
            for (int i = 1; i < points.size(); i++) {
                Point low = points.get(i - 1);
                Point high = points.get(i);
                mean += (high.probability() - low.probability()) * (low.value() + high.value()) / 2;
            }
            return mean;
        }

        @Override
        public double sample(RandomGenerator random) {
            return quantile(random.nextDouble());
        }

        /** Returns the value that a part of all draws, from 0 to 1, do not exceed. */
        public double quantile(double probability) {
            Point low = points.get(0);
            if (probability <= low.probability()) {
                return low.value();
            }
            for (Point high : points) {
                if (probability <= high.probability()) {
                    double along = (probability - low.probability()) / (high.probability() - low.probability());
                    return low.value() + along * (high.value() - low.value());
                }
                low = high;
            }
            return low.value();
        }

        /** A value, and the probability that a draw does not exceed it. */
        public record Point(double value, double probability) {
            public Point {
                Check.that(value >= 0 && value <= 1e15, "a value must be from 0 to 1e15");
                Check.that(probability >= 0 && probability <= 1, "a cumulative probability must be from 0 to 1");
            }
        }
    }
}
