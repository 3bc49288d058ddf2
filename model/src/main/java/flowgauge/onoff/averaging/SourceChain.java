package flowgauge.onoff.averaging;

import flowgauge.onoff.Group;
import flowgauge.onoff.averaging.Figures.OfClass;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The Markov chain of the active sources of each class, in which transfers end at the rates that the solver gives that
 * very combination. For one port shared equally it is Engset's distribution.
 *
 * <p>Gauss-Seidel sweeps alternate with exact solves of the birth-death chain of each class's count and of their total,
 * which move probability over long distances and between classes of very different speed.
 */
final class SourceChain {
    /** The largest relative imbalance of any count's flows in and out at which it stops. */
    private static final double TOLERANCE = 1e-7;

    private static final int MOST_SWEEPS = 1000;
    private static final double LEAST_PROBABILITY = 1e-200;

    private final Group group;
    private final int classes;
    private final int[] stride;

    /** By class and state: its active sources. One more row holds their total. */
    private final int[][] active;

    /** By class and state: the rates at which its transfers begin and end. One more row holds their totals. */
    private final double[][] begins;

    private final double[][] ends;
    private final double[] probabilities;
    private double residual;

    /** Makes the chain of states whose digits are the counts, the first class's being the lowest. */
    SourceChain(Group group, int states, IntFunction<Figures> figures) {
        this.group = group;
        classes = group.classes.size();
        stride = new int[classes + 1];
        stride[0] = 1;
        for (int k = 0; k < classes; k++) {
            stride[k + 1] = stride[k] * ((int) group.classes.get(k).sources + 1);
        }
        active = new int[classes + 1][states];
        begins = new double[classes + 1][states];
        ends = new double[classes + 1][states];
        for (int state = 0; state < states; state++) {
            Figures solved = figures.apply(state);
            for (int k = 0; k < classes; k++) {
                active[k][state] = state % stride[k + 1] / stride[k];
                ends[k][state] = solved.get(OfClass.ENDS, k);
                active[classes][state] += active[k][state];
                ends[classes][state] += ends[k][state];
            }
        }
        probabilities = new double[states];
        Arrays.fill(probabilities, 1.0 / states);
    }

    /**
     * Iterates from the present distribution toward the stationary one, and tells whether it got there.
     *
     * @param silentSeconds by class, the mean time from the end of a source's sending to the start of the next
     */
    boolean settle(double[] silentSeconds) {
        Arrays.fill(begins[classes], 0);
        for (int k = 0; k < classes; k++) {
            for (int state = 0; state < probabilities.length; state++) {
                begins[k][state] = (group.classes.get(k).sources - active[k][state]) / silentSeconds[k];
                begins[classes][state] += begins[k][state];
            }
        }
        residual = classes == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && residual > TOLERANCE; sweep++) {
            residual = 0;
            for (int k = 0; k <= classes; k++) {
                residual += rebalance(k);
            }
            for (int state = 0; state < probabilities.length; state++) {
                residual += balance(state);
            }
            for (int state = probabilities.length - 1; state >= 0; state--) {
                residual += balance(state);
            }
        }
        return residual <= TOLERANCE;
    }

    double residual() {
        return residual;
    }

    double[] probabilities() {
        return probabilities;
    }

    double[] active() {
        return Counts.normalised(byCount(classes, null));
    }

    /** Gives one state the probability that its neighbours' flows into it call for, and returns the change. */
    private double balance(int state) {
        double inflow = 0;
        for (int k = 0; k < classes; k++) {
            if (active[k][state] > 0) {
                inflow += probabilities[state - stride[k]] * begins[k][state - stride[k]];
            }
            if (active[k][state] < group.classes.get(k).sources) {
                inflow += probabilities[state + stride[k]] * ends[k][state + stride[k]];
            }
        }
        return replace(state, inflow / (begins[classes][state] + ends[classes][state]));
    }

    /** Scales the states of each value of one count so that its flows up and down match, and returns the change. */
    private double rebalance(int k) {
        double[] mass = byCount(k, null);
        double[] up = byCount(k, begins[k]);
        double[] down = byCount(k, ends[k]);
        double[] logs = new double[mass.length];
        for (int n = 1; n < logs.length; n++) {
            logs[n] = logs[n - 1] + Math.log(up[n - 1] / mass[n - 1] / (down[n] / mass[n]));
        }
        double top = Arrays.stream(logs).max().orElseThrow();
        double[] wanted = Counts.normalised(
                Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray());
        double change = 0;
        for (int state = 0; state < probabilities.length; state++) {
            int n = active[k][state];
            change += replace(state, probabilities[state] / mass[n] * wanted[n]);
        }
        return change;
    }

    private double replace(int state, double probability) {
        double change = Math.abs(probability - probabilities[state]);
        probabilities[state] = Math.max(LEAST_PROBABILITY, probability);
        return change;
    }

    private double[] byCount(int k, double @Nullable [] rates) {
        double[] sums = new double[active[k][probabilities.length - 1] + 1];
        for (int state = 0; state < probabilities.length; state++) {
            sums[active[k][state]] += probabilities[state] * (rates == null ? 1 : rates[state]);
        }
        return sums;
    }
}
