package flowgauge.hybrid;

import java.util.random.RandomGenerator;

/**
 * Turns the fluid that a queue discards into whole drops, and finds the connections that they fall on.
 *
 * <p>Only a connection's first drop in a round trip is an event. Until it notices that one, it adds up its further
 * losses by itself, so a burst of thousands of drops costs no more than a burst of ten.
 */
final class Drops {
    /** The part of the overflow caused by growing windows that falls on the very frames that the growth added. */
    private static final double GROWER_SHARE = 0.85;

    private final RandomGenerator random;
    private double perFrame;
    private double perGrowth;
    private double allPerSecond;
    private double exposedPerSecond;
    private boolean overflowing;
    private boolean counting;
    private double untilOverflowDrop;
    private double untilEarlyDrop;

    Drops(RandomGenerator random) {
        this.random = random;
        this.untilEarlyDrop = 2 * random.nextDouble();
    }

    /** Divides the present losses among the streams, given the parts of the arrivals that RED and overflow take. */
    void assign(Hop[] hops, double early, double overflow) {
        perFrame = early + overflow;
        perGrowth = 0;
        allPerSecond = 0;
        exposedPerSecond = 0;
        overflowing = overflow > 0;
        if (perFrame == 0) {
            return;
        }
        double arriving = 0;
        double growth = 0;
        for (Hop hop : hops) {
            arriving += hop.arriving;
            growth += hop.stream.growth;
        }
        allPerSecond = perFrame * arriving;
        if (overflowing && growth > 0) {
            double onGrowers = GROWER_SHARE * Math.min(growth, overflow * arriving);
            perGrowth = onGrowers / growth;
            perFrame -= onGrowers / arriving;
        }
        for (Hop hop : hops) {
            exposedPerSecond += exposedPerSecond(hop);
        }
        if (overflowing && !counting && exposedPerSecond > 0) {
            // A queue that has just filled drops a frame at once, though perhaps one that nobody reacts to.
            counting = true;
            untilOverflowDrop = random.nextDouble() * (1 - exposedPerSecond / allPerSecond);
        }
    }

    private double exposedPerSecond(Hop hop) {
        return perFrame * hop.arriving * hop.stream.exposedShare + perGrowth * hop.stream.exposedGrowth;
    }

    /** Returns the probability that an arriving frame is dropped, apart from {@link #perGrowth}. */
    double perFrame() {
        return perFrame;
    }

    /** Returns the drops that a connection suffers for each segment that its window grows by. */
    double perGrowth() {
        return perGrowth;
    }

    double horizonSeconds() {
        return exposedPerSecond > 0
                ? (overflowing ? untilOverflowDrop : untilEarlyDrop) / exposedPerSecond
                : Double.POSITIVE_INFINITY;
    }

    void advance(double seconds, boolean nearlyFull) {
        if (overflowing) {
            untilOverflowDrop -= exposedPerSecond * seconds;
        } else {
            untilEarlyDrop -= exposedPerSecond * seconds;
        }
        counting &= nearlyFull;
    }

    /** Hands out the drop that is due, if one is, and returns how many. */
    int fire(Hop[] hops, double nowSeconds) {
        if (exposedPerSecond == 0 || (overflowing ? untilOverflowDrop : untilEarlyDrop) > 1e-9) {
            return 0;
        }
        if (overflowing) {
            untilOverflowDrop = 1;
        } else {
            untilEarlyDrop = 2 * random.nextDouble();
        }
        double left = random.nextDouble() * exposedPerSecond;
        for (Hop hop : hops) {
            double rate = exposedPerSecond(hop);
            left -= rate;
            TcpSource sender = hop.stream.sender;
            if (left < 0 && sender != null) {
                boolean onGrowth = -left < perGrowth * hop.stream.exposedGrowth;
                sender.drop(nowSeconds, onGrowth, rate / allPerSecond);
                return 1;
            }
        }
        return 0;
    }
}
