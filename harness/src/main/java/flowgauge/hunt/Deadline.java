package flowgauge.hunt;

/** A moment on the clock. */
record Deadline(long nanos) {
    static Deadline in(double seconds) {
        return new Deadline(System.nanoTime() + (long) (seconds * 1e9));
    }

    double secondsLeft() {
        return (nanos - System.nanoTime()) / 1e9;
    }

    boolean passed() {
        return secondsLeft() <= 0;
    }

    /** Returns the moment at which this part of the remaining time is used up. */
    Deadline part(double share) {
        return in(share * secondsLeft());
    }
}
