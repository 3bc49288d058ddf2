package flowgauge.compare;

import flowgauge.routing.Network;
import flowgauge.stats.Sample;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The error measure of Geyer et al. (2013), equation 23: {@code |ln(model / reference)|}. */
public final class LogError {
    /** The error of a flow that is at zero on one side only. */
    public static final double STARVED = Double.POSITIVE_INFINITY;

    /** A solver's zero may be off by its tolerance. */
    private static final double ZERO_BPS = 1e-3;

    private LogError() {}

    /** Returns the log-error of two figures: 0 if both are zero, {@link #STARVED} if one is, NaN if one is NaN. */
    public static double of(double model, double reference) {
        return model == reference ? 0 : Math.abs(Math.log(model / reference));
    }

    /**
     * Returns the log-error of a flow's throughput. A simulator cannot tell zero from less than one frame in the
     * measured time, so those two agree.
     */
    public static double ofThroughput(Network network, int flow, double modelBps, double referenceBps) {
        if (Double.isNaN(modelBps + referenceBps) || Math.min(modelBps, referenceBps) >= ZERO_BPS) {
            return of(modelBps, referenceBps);
        }
        double frameBits = 8.0 * network.flows().get(flow).flow().traffic().frameBytes();
        return Math.max(modelBps, referenceBps) * network.scenario().run().durationSeconds() < frameBits ? 0 : STARVED;
    }

    /** Returns the half-width of the 95% interval of some logarithms' mean, or 0 with fewer than two. */
    static double noise(double[] logarithms) {
        double noise =
                new Sample(Arrays.stream(logarithms).filter(Double::isFinite).toArray()).halfWidth();
        return Double.isNaN(noise) ? 0 : noise;
    }

    /** Returns the mean of the errors that are not NaN, or NaN without any. */
    public static double mean(DoubleStream errors) {
        return errors.filter(error -> !Double.isNaN(error)).average().orElse(Double.NaN);
    }

    /** Returns the largest of the errors that are not NaN, or NaN without any. */
    public static double max(DoubleStream errors) {
        return errors.filter(error -> !Double.isNaN(error)).max().orElse(Double.NaN);
    }

    /** Writes a log-error for people. */
    public static String show(double error) {
        return error == STARVED ? "starved" : Double.isNaN(error) ? "" : String.format(Locale.ROOT, "%.3f", error);
    }
}
