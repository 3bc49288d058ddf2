package flowgauge.scenario;

import java.util.random.RandomGenerator;

/** A random size in bytes or a random time in seconds. */
public sealed interface Distribution {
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
        public double sample(RandomGenerator random) {
            int phase = 0;
            double left = random.nextDouble() - probability(0);
            while (left >= 0 && phase < phases - 1) {
                left -= probability(++phase);
            }
            return phaseMean(phase) * unitExponential(random);
        }
    }
}
