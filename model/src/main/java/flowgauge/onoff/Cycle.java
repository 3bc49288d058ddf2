package flowgauge.onoff;

/** The mean seconds that a source spends in each of its states, whose probabilities are the paper's equation 9. */
record Cycle(double idleSeconds, double openingSeconds, double steadySeconds) {
    double transferSeconds() {
        return openingSeconds + steadySeconds;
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
