package flowgauge.onoff.averaging;

import flowgauge.engine.Result;
import java.util.function.UnaryOperator;

/**
 * Finds x = f(x) by relaxation with Aitken's factor (Irons and Tuck, 1969). Near saturation the maps of this package
 * contract by almost nothing in one direction, along which plain iteration would crawl.
 */
final class FixedPoint {
    private static final double LEAST_FACTOR = 0.1;
    private static final double MOST_FACTOR = 1000;
    private static final double MOST_GROWTH = 3;

    /** The unknowns are logarithms, so this bounds the ratio of two successive values. */
    private static final double LONGEST_STEP = 2;

    private FixedPoint() {}

    /** Iterates in place, and leaves in {@code x} the last point at which it called {@code map}. */
    static Result.Convergence find(double[] x, UnaryOperator<double[]> map, double tolerance, int mostIterations) {
        double[] last = new double[x.length];
        double factor = 1;
        for (int iteration = 1; ; iteration++) {
            double[] mapped = map.apply(x);
            double residual = 0;
            double along = 0;
            double change = 0;
            for (int i = 0; i < x.length; i++) {
                double step = mapped[i] - x[i];
                residual = Math.max(residual, Math.abs(step));
                along += last[i] * (last[i] - step);
                change += (last[i] - step) * (last[i] - step);
                last[i] = step;
            }
            if (residual <= tolerance || iteration >= mostIterations) {
                return new Result.Convergence(iteration, residual);
            }
            if (iteration > 1) {
                double growth = along > 0 ? Math.min(MOST_GROWTH, along / change) : MOST_GROWTH;
                factor = Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factor * growth));
            }
            factor = Math.min(factor, Math.max(1, LONGEST_STEP / residual));
            for (int i = 0; i < x.length; i++) {
                x[i] += factor * last[i];
            }
        }
    }
}
