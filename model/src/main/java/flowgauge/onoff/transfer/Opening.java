package flowgauge.onoff.transfer;

/**
 * The first phase of a transfer, in which it does not send as a long-lived connection would. Whatever it leaves is then
 * sent in congestion avoidance.
 */
public interface Opening {
    /** Returns how the phase goes while the path stays as it is. */
    Pace pace(Conditions path);

    /** Returns the mean window of the phase without loss, if the solver should know it, or else infinity. */
    default double windowCapSegments() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * What a connection meets in one combination of active sources.
     *
     * @param longLivedBps what a long-lived connection delivers at this round trip and loss
     */
    record Conditions(double rttSeconds, double delaySeconds, double loss, double longLivedBps) {}

    /** The wire bits that the phase delivers, and how long it lasts. */
    record Pace(double bits, double seconds) {
        public double bps() {
            return bits / seconds;
        }
    }
}
