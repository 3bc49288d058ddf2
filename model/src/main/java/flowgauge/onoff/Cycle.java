package flowgauge.onoff;

/**
 * The mean seconds that a source spends in each of its states, whose probabilities are the paper's equation 9.
 *
 * @param stalledSeconds the part of a transfer that is an {@link Overshoot}; 0 in the published models
 */
record Cycle(double idleSeconds, double openingSeconds, double steadySeconds, double stalledSeconds) {
    double transferSeconds() {
        return openingSeconds + steadySeconds + stalledSeconds;
    }

    /** Returns the time for which it does not load the network. */
    double silentSeconds() {
        return idleSeconds + stalledSeconds;
    }

    double seconds() {
        return idleSeconds + transferSeconds();
    }

    double idle() {
        return idleSeconds / seconds();
    }

    double opening() {
        return openingSeconds / seconds();
    }

    double steady() {
        return steadySeconds / seconds();
    }

    double active() {
        return transferSeconds() / seconds();
    }
}
