package flowgauge.scenario;

import java.util.Locale;
import java.util.Map;

/**
 * A switch model of Jin, Nicol and Caesar, "Efficient Gigabit Ethernet Switch Models for Large-scale Simulation".
 *
 * @param serviceRateBps the most that an output port serves, however fast its link (R_S)
 * @param queueFrames the size of a queue (Q_S)
 * @param readmitFrames the length to which a queue must drain after a drop before it admits again (Q_R)
 * @param latencySeconds the base latency, which the paper gives only in a figure and so defaults to zero
 */
public record SwitchProfile(
        Architecture architecture,
        Form form,
        double serviceRateBps,
        int queueFrames,
        int readmitFrames,
        double latencySeconds) {
    /** The measured switches of section 3.2, by the names that scenarios use. */
    public static final Map<String, SwitchProfile> MEASURED = Map.of(
            "netgear-gs108v2", new SwitchProfile(Architecture.OUTPUT_FCFS, Form.DETAILED, 987e6, 22, 11, 0),
            "3com-3cgsu08", new SwitchProfile(Architecture.INPUT_WRR, Form.DETAILED, 987e6, 9, 8, 0));

    public SwitchProfile {
        Check.rate("serviceRate", serviceRateBps);
        Check.that(queueFrames >= 1 && queueFrames <= 1_000_000, "queueSize must be from 1 to 1000000");
        Check.that(readmitFrames >= 0 && readmitFrames < queueFrames, "readmit must be at least 0 and below queueSize");
        Check.time("latency", latencySeconds);
        Check.that(
                form == Form.DETAILED || (form == Form.AGGREGATED) == (architecture == Architecture.OUTPUT_FCFS),
                "form must be detailed or aggregated for output-fcfs, and detailed, round or approximate for input-wrr");
    }

    /** Where frames wait. */
    public enum Architecture {
        /** One queue for each output, which drains after a drop. */
        OUTPUT_FCFS,
        /** One queue for each input and output, served by weighted round robin. */
        INPUT_WRR;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** How closely a packet simulator follows the architecture. */
    public enum Form {
        /** Every frame queued and served: Q3 for input queues. */
        DETAILED,
        /** One event for each scheduling round: Q2. */
        ROUND,
        /** Exact loss with estimated latency: Q1. */
        APPROXIMATE,
        /** The analytic loss and delay pattern of section 3.3.1. */
        AGGREGATED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
