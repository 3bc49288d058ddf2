package flowgauge.onoff.averaging;

import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Figures.OfClass;
import java.util.random.RandomGenerator;

/**
 * Walks the {@link SourceChain}: one transfer's start or end at a time, or with many active sources in short leaps.
 *
 * <p>Slow and rare classes are sped up, in their idling and their transfers alike, or they would hardly be seen. That
 * leaves the distribution as it is where sharing is equal, by the insensitivity of processor sharing, and nearly so
 * elsewhere.
 */
final class ChainWalk implements Walk {
    /** It leaps if this many sources come and go at a time, or with the larger number even if it may miss a rare class. */
    private static final double LEAPING_SOURCES = 6;

    private static final double ALWAYS_LEAPING_SOURCES = 30;
    /** Leaps, in transfer times. Long ones damp the swings a little, but a small sample needs them to see enough. */
    private static final double SHORTEST_LEAP = 0.1;

    private static final double LONGEST_LEAP = 0.3;
    private static final double WANTED_TRANSFER_TIMES = 2500;

    /** No class's transfers stay more than this many times as long as a typical one, or as rare as the mean class's. */
    private static final double MOST_LENGTH = 8;

    private static final double MOST_RARITY = 2;
    /** Every class should be seen in this many of the planned steps. */
    private static final double FEWEST_STEPS = 80;

    private static final double MOST_SPEED = 1e4;

    private final Group group;
    private final RandomGenerator random;
    private final double[] counts;
    private final double[] speeds;
    private final double[] silentSeconds;

    /** By class: the rate at which one source last finished, which a leap needs even when none is active. */
    private final double[] endRates;

    private final long plannedSteps;
    private final boolean leaps;
    private double leapSeconds;

    ChainWalk(Group group, Figures start, long plannedSteps, RandomGenerator random) {
        this.plannedSteps = plannedSteps;
        this.group = group;
        this.random = random;
        int classes = group.classes.size();
        counts = new double[2 * classes];
        speeds = new double[classes];
        silentSeconds = new double[classes];
        endRates = new double[classes];
        double active = 0;
        double rarest = 1;
        for (int k = 0; k < classes; k++) {
            Cycle cycle = start.cycle(k);
            long sources = group.classes.get(k).sources;
            counts[2 * k] = Counts.draw(random, (double) sources, cycle.opening());
            endRates[k] = 1 / cycle.openingSeconds();
            rarest = Math.min(rarest, sources * cycle.opening());
            active += sources * cycle.opening() * (1 - cycle.opening());
        }
        leaps = active > (rarest * plannedSteps < FEWEST_STEPS ? ALWAYS_LEAPING_SOURCES : LEAPING_SOURCES);
        tune(start);
    }

    @Override
    public double[] counts() {
        return counts;
    }

    @Override
    public void tune(Figures means) {
        double transfers = 0;
        double logSeconds = 0;
        for (int k = 0; k < speeds.length; k++) {
            transfers += transfersPerSecond(means, k);
            logSeconds += transfersPerSecond(means, k) * Math.log(means.cycle(k).openingSeconds());
        }
        double typicalSeconds = Math.exp(logSeconds / transfers);
        leapSeconds =
                typicalSeconds * Math.max(SHORTEST_LEAP, Math.min(LONGEST_LEAP, WANTED_TRANSFER_TIMES / plannedSteps));
        for (int k = 0; k < speeds.length; k++) {
            silentSeconds[k] = means.cycle(k).silentSeconds();
            double length = means.cycle(k).openingSeconds() / typicalSeconds;
            double rarity = transfers / speeds.length / transfersPerSecond(means, k);
            double toBeSeen = rarity * Math.min(1 / MOST_RARITY, FEWEST_STEPS * speeds.length / plannedSteps);
            double wanted = Math.max(length / MOST_LENGTH, leaps ? 0 : toBeSeen);
            speeds[k] = Math.min(MOST_SPEED, Math.max(1, wanted));
        }
    }

    private double transfersPerSecond(Figures means, int k) {
        return group.classes.get(k).sources / means.cycle(k).seconds();
    }

    @Override
    public double step(Figures present) {
        return leaps ? leap(present) : jump(present);
    }

    /** Makes one change, and returns the mean time for which the combination lasts. */
    private double jump(Figures present) {
        double total = 0;
        for (int change = 0; change < counts.length; change++) {
            total += rate(present, change);
        }
        double left = random.nextDouble() * total;
        int chosen = 0;
        for (int change = 0; change < counts.length && left >= 0; change++) {
            double rate = rate(present, change);
            chosen = rate > 0 ? change : chosen;
            left -= rate;
        }
        counts[chosen & ~1] += chosen % 2 == 0 ? 1 : -1;
        return 1 / total;
    }

    /** Returns the rate of a change: {@code 2k} starts a transfer of class k, and {@code 2k + 1} ends one. */
    private double rate(Figures present, int change) {
        int k = change / 2;
        SourceClass sources = group.classes.get(k);
        return speeds[k]
                * (change % 2 == 0
                        ? (sources.sources - counts[change]) / silentSeconds[k]
                        : present.get(OfClass.ENDS, k));
    }

    /** Moves every source on by its own two-state chain, with the rates held still. */
    private double leap(Figures present) {
        for (int k = 0; k < speeds.length; k++) {
            SourceClass sources = group.classes.get(k);
            double active = counts[2 * k];
            if (active > 0) {
                endRates[k] = present.get(OfClass.ENDS, k) / active;
            }
            double both = endRates[k] + 1 / silentSeconds[k];
            double forgotten = -Math.expm1(-both * speeds[k] * leapSeconds);
            counts[2 * k] += Counts.draw(random, sources.sources - active, forgotten / (silentSeconds[k] * both))
                    - Counts.draw(random, active, forgotten * endRates[k] / both);
        }
        return 1;
    }
}
