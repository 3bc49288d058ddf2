package flowgauge.scenario;

/**
 * Random early detection (Floyd and Jacobson 1993), without the gentle ramp.
 *
 * @param minFrames the average queue at which drops begin
 * @param maxFrames the average queue from which every frame is dropped
 * @param maxProbability the drop probability just below {@code maxFrames}, before drops are spread evenly
 * @param averagingWeight the weight of each arrival in the moving average
 */
public record Red(double minFrames, double maxFrames, double maxProbability, double averagingWeight) implements Aqm {
    public Red {
        Check.that(minFrames >= 0 && minFrames < maxFrames && maxFrames < 1e9, "min must be at least 0 and below max");
        Check.that(maxProbability > 0 && maxProbability <= 1, "probability must be above 0 and at most 1");
        Check.that(averagingWeight > 0 && averagingWeight <= 1, "weight must be above 0 and at most 1");
    }

    /** Makes RED with the usual probability and weight, 0.1 and 0.002. */
    public Red(double minFrames, double maxFrames) {
        this(minFrames, maxFrames, 0.1, 0.002);
    }

    @Override
    public Kind kind() {
        return Kind.RED;
    }
}
