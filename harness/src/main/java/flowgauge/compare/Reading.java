package flowgauge.compare;

/**
 * One metric of one flow or size class, on both sides. A figure that a side does not give is NaN, and so is the error
 * then. Each noise is the half-width of a 95% interval on the logarithmic scale, or 0 where none is known.
 *
 * @param subject such as {@code flow 'bulk'}
 * @param noise that of the error, which is less than the sides' own where both played the same transfers
 * @param enoughSamples false for a percentile that rests on too few
 */
public record Reading(
        String subject,
        double model,
        double reference,
        double logError,
        double modelNoise,
        double referenceNoise,
        double noise,
        boolean enoughSamples) {
    /** Returns {@link #referenceNoise} in the figure's unit, or NaN where it is not known. */
    public double referenceHalfWidth() {
        return referenceNoise > 0 ? referenceNoise * reference : Double.NaN;
    }

    /** Returns the least that the true error can be. */
    public double least() {
        return enoughSamples ? Math.max(0, logError - noise) : 0;
    }

    /** Returns the most that the true error can be. */
    public double most() {
        return logError + noise;
    }
}
