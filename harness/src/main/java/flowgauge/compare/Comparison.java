package flowgauge.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One model against one reference on one scenario. Figures that do not apply are NaN, and a starved flow makes the
 * mean and the maximum {@link LogError#STARVED}.
 *
 * @param reason why the verdict is not a pass, or empty
 * @param budgeted whether a budget applied, so that a failure sets the exit code
 * @param starved the number of flows at zero on one side only
 * @param lossy whether the reference lost any data frame
 * @param meanLogError of throughput, as are the maximum and the worst flow
 * @param traceDistance the largest {@link TraceDistance}
 * @param modelSeconds the model's own time for one replication
 * @param logErrors the mean over the flows, for each metric that both sides gave
 * @param ranged the number of flows for which the model gave a range of throughput
 * @param inRange for how many of those the reference fell inside
 * @param defects the reference's known defects that the case runs into
 */
public record Comparison(
        String scenario,
        String model,
        String reference,
        Verdict verdict,
        String reason,
        boolean budgeted,
        int flows,
        int starved,
        boolean lossy,
        double meanLogError,
        double maxLogError,
        String worstFlow,
        double transferTimeLogError,
        double traceDistance,
        double modelSeconds,
        double referenceSeconds,
        int replications,
        Map<Metric, Double> logErrors,
        int ranged,
        int inRange,
        List<String> defects,
        @Nullable TransferErrors transfers) {
    /** The first release stored neither defects nor errors by metric. */
    public Comparison {
        logErrors = new EnumMap<>(
                Objects.requireNonNullElse(logErrors, Map.<Metric, Double>of()).isEmpty()
                        ? Map.of(Metric.THROUGHPUT, meanLogError, Metric.TRANSFER_TIME, transferTimeLogError)
                        : logErrors);
        logErrors.values().removeIf(error -> error.isNaN());
        defects = Objects.requireNonNullElse(defects, List.of());
    }

    /** Returns the comparison of a case that is unsupported or in error. */
    public static Comparison withoutFigures(
            String scenario, String model, String reference, int flows, Verdict verdict, String reason) {
        double none = Double.NaN;
        return new Comparison(
                scenario, model, reference, verdict, reason, false, flows, 0, false, none, none, "", none, none, none,
                none, 0, Map.of(), 0, 0, List.of(), null);
    }

    /** Returns a metric's mean log-error over the flows, or NaN if a side does not give it. */
    public double logError(Metric metric) {
        return logErrors.getOrDefault(metric, Double.NaN);
    }
}
