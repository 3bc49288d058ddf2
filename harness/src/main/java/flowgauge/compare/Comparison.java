package flowgauge.compare;

/**
 * One model against one reference on one scenario. Figures that do not apply are NaN, and a starved flow makes the
 * mean and the maximum {@link LogError#STARVED}.
 *
 * @param reason why the verdict is not a pass, or empty
 * @param budgeted whether a budget applied, so that a failure sets the exit code
 * @param starved the number of flows at zero on one side only
 * @param lossy whether the reference lost any data frame
 * @param transferTimeLogError the mean over the ON/OFF flows
 * @param traceDistance the largest {@link TraceDistance}
 * @param modelSeconds the model's own time for one replication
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
        int replications) {
    /** Returns the comparison of a case that is unsupported or in error. */
    public static Comparison withoutFigures(
            String scenario, String model, String reference, int flows, Verdict verdict, String reason) {
        double none = Double.NaN;
        return new Comparison(
                scenario, model, reference, verdict, reason, false, flows, 0, false, none, none, "", none, none, none,
                none, 0);
    }
}
