package flowgauge.scenario;

/** Range checks whose messages are fit for users. Each also refuses NaN. */
final class Check {
    private static final double MOST_BPS = 1e15;
    private static final double MOST_SECONDS = 1e7;

    private Check() {}

    static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static void name(String name) {
        that(!name.isBlank() && name.length() <= 1000, "a name must have 1 to 1000 characters");
        for (int i = 0; i < name.length(); i++) {
            that(!Character.isISOControl(name.charAt(i)), "a name must be one line without control characters");
        }
    }

    static void rate(String key, double bps) {
        that(bps >= 1 && bps <= MOST_BPS, key + " must be from 1bps to 1000Tbps");
    }

    static void time(String key, double seconds) {
        if (!(seconds >= 0 && seconds <= MOST_SECONDS)) {
            throw new IllegalArgumentException(key + " must be from 0s to 10000000s");
        }
    }

    static void weight(double weight) {
        that(weight >= 1e-9 && weight <= 1e12, "weight must be a positive number, from 1e-9 to 1e12");
    }

    static void link(double rateBps, double delaySeconds, double loss) {
        rate("rate", rateBps);
        time("delay", delaySeconds);
        that(loss >= 0 && loss < 1, "loss must be a probability from 0 up to but not 1, like 0.005");
    }
}
