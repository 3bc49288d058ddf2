package flowgauge.onoff.averaging;

/**
 * The mean seconds that a source spends in each of its states, whose probabilities are the paper's equation 9.
 *
 * @param stalledSeconds the part of a transfer that is an {@code Overshoot}; 0 in the published models
 */
public record Cycle(double idleSeconds, double openingSeconds, double steadySeconds, double stalledSeconds) {
    public double transferSeconds() {
        return openingSeconds + steadySeconds + stalledSeconds;
    }

    /** Returns the time for which it does not load the network. */
    double silentSeconds() {
        return idleSeconds + stalledSeconds;
    }

    public double seconds() {
        return idleSeconds + transferSeconds();
    }

    public double idle() {
        return idleSeconds / seconds();
    }

    public double opening() {
        return openingSeconds / seconds();
    }

    double steady() {
        return steadySeconds / seconds();
    }

    public double active() {
        return transferSeconds() / seconds();
    }
}
