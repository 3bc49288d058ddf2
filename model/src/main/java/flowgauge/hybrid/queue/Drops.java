package flowgauge.hybrid.queue;

import java.util.random.RandomGenerator;

/**
 * Turns the fluid that a queue discards into whole drops, and finds the flows that they fall on.
 *
 * <p>Overflow that growing windows cause falls when a window gains a segment. Any other loss is counted up and falls on
 * frames by their rates. Only a connection's first such drop in a round trip is an event: until it notices that one, it
 * adds up its further losses by itself, so a burst of thousands of drops costs no more than a burst of ten.
 */
public final class Drops {
    private final RandomGenerator random;
    private double perFrame;
    private double perGrowth;
    private double exposedFrames;
    private boolean overflowing;
    private double untilOverflowDrop;
    private double untilEarlyDrop;

    Drops(RandomGenerator random) {
        this.random = random;
        this.untilOverflowDrop = random.nextDouble();
        this.untilEarlyDrop = 2 * random.nextDouble();
    }

    /** Takes the parts of the arrivals that RED and overflow discard at present. */
    void assign(Hop[] hops, double early, double overflow) {
        perFrame = early;
        perGrowth = 0;
        exposedFrames = 0;
        overflowing = overflow > 0;
        if (early == 0 && !overflowing) {
            return;
        }
        double arriving = 0;
        double growth = 0;
        for (Hop hop : hops) {
            arriving += hop.arriving;
            growth += hop.stream.growth;
            exposedFrames += hop.arriving * hop.stream.exposedShare;
        }
        if (overflowing) {
            perFrame += Math.max(0, overflow - growth / arriving);
            perGrowth = Math.min(1, overflow * arriving / growth);
        }
    }

    /** Returns the probability that an arriving frame is dropped, apart from {@link #perGrowth}. */
    public double perFrame() {
        return perFrame;
    }

    /** Returns the drops for each segment that a window grows by. */
    public double perGrowth() {
        return perGrowth;
    }

    public double horizonSeconds() {
        return perFrame * exposedFrames > 0 ? untilDrop() / (perFrame * exposedFrames) : Double.POSITIVE_INFINITY;
    }

    private double untilDrop() {
        return overflowing ? untilOverflowDrop : untilEarlyDrop;
    }

    public void advance(double seconds) {
        if (overflowing) {
            untilOverflowDrop -= perFrame * exposedFrames * seconds;
        } else {
            untilEarlyDrop -= perFrame * exposedFrames * seconds;
        }
    }

    /** Hands out the drop that is due, if one is, and returns how many. */
    public int fire(Hop[] hops, double nowSeconds) {
        if (untilDrop() > 1e-9) {
            return 0;
        }
        if (overflowing) {
            untilOverflowDrop = 1;
        } else {
            untilEarlyDrop = 2 * random.nextDouble();
        }
        dropOne(hops, nowSeconds, true);
        return 1;
    }

    /** Drops one of the arriving frames, or one of those whose loss would be news to their connection. */
    void dropOne(Hop[] hops, double nowSeconds, boolean exposedOnly) {
        double total = 0;
        for (Hop hop : hops) {
            total += hop.arriving * (exposedOnly ? hop.stream.exposedShare : 1);
        }
        double left = random.nextDouble() * total;
        for (Hop hop : hops) {
            left -= hop.arriving * (exposedOnly ? hop.stream.exposedShare : 1);
            if (left < 0) {
                if (hop.stream.sender != null) {
                    hop.stream.sender.drop(nowSeconds, exposedOnly);
                }
                return;
            }
        }
    }
}
