package flowgauge.scenario;

/**
 * What a flow needs of the network. No engine reads it.
 *
 * @param bound the least throughput in bit/s, or the most of a time in seconds or of a loss probability
 */
public record Requirement(Figure figure, double bound) {
    public Requirement {
        Check.that(bound >= 0 && bound <= 1e15, figure + " must be from 0 to 1e15");
        Check.that(figure != Figure.LOSS || bound <= 1, "loss must be a probability from 0 to 1, like 0.001");
    }

    /** What can be required. */
    public enum Figure {
        THROUGHPUT("throughput"),
        RTT("rtt"),
        DELAY("delay"),
        LOSS("loss"),
        TRANSFER_TIME("transferTime"),
        TRANSFER_TIME_P99("transferTimeP99");

        private final String key;

        Figure(String key) {
            this.key = key;
        }

        /** Returns its key under {@code require}. */
        @Override
        public String toString() {
            return key;
        }

        boolean appliesTo(Traffic traffic) {
            return switch (this) {
                case THROUGHPUT, DELAY, LOSS -> true;
                case RTT -> traffic instanceof Traffic.OverTcp;
                case TRANSFER_TIME, TRANSFER_TIME_P99 ->
                    traffic instanceof Traffic.OverTcp && traffic.kind() != Traffic.Kind.BULK;
            };
        }
    }
}
