package flowgauge.generate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded draws that are the same on every platform, rounded so that a scenario stays readable. */
public final class Dice {
    private final Random random;

    public Dice(long seed) {
        // Random's sequence is fixed by its specification, but neighbouring seeds start alike unless they are mixed.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Draws a whole number, both ends included. */
    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    /** Draws an index below {@code count} other than {@code taken}. */
    public int other(int taken, int count) {
        return (taken + between(1, count - 1)) % count;
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Draws a value whose logarithm is uniform, to two significant digits. */
    public double logUniform(double least, double most) {
        return round(least * StrictMath.pow(most / least, random.nextDouble()));
    }

    /** Rounds to two significant digits. */
    public static double round(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }
}
