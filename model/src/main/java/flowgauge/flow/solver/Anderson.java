package flowgauge.flow.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Anderson's acceleration: the mix of an iteration's last steps whose residuals cancel best. It also finds a fixed
 * point that the iteration itself circles or leaves.
 */
final class Anderson {
    /** A step adds nothing if less than this part of its squared length is new. */
    private static final double DEPENDENT = 1e-6;

    private final int memory;
    private final double reach;

    /** Newest first. */
    private final Deque<Step> past = new ArrayDeque<>();

    /** Mixes so many steps, and moves no weighted entry further than {@code reach} beyond the last. */
    Anderson(int memory, double reach) {
        this.memory = memory;
        this.reach = reach;
    }

    /** Takes one step of the iteration, and returns where the next should start. */
    double[] next(double[] start, double[] result, double[] weights) {
        Step newest = new Step(result.clone(), result);
        Gmres.add(-1, start, newest.residual, start.length);
        // Least squares by Gram-Schmidt, over the differences between the past steps and the newest.
        Step mixed = newest.copy();
        List<Step> basis = new ArrayList<>();
        for (Step older : past) {
            Step direction = older.copy();
            direction.add(-1, newest);
            double whole = direction.dot(direction, weights);
            for (Step other : basis) {
                direction.removePartAlong(other, weights);
            }
            if (direction.dot(direction, weights) > DEPENDENT * whole) {
                basis.add(direction);
                mixed.removePartAlong(direction, weights);
            }
        }
        past.addFirst(newest);
        if (past.size() > memory) {
            past.removeLast();
        }
        mixed.add(-1, newest);
        double largest = 0;
        for (int i = 0; i < result.length; i++) {
            largest = Math.max(largest, Math.abs(mixed.result[i] * weights[i]));
        }
        double[] next = result.clone();
        Gmres.add(Math.min(1, reach / largest), mixed.result, next, next.length);
        return next;
    }

    /** Where a step led, and how far that was from its start; or a sum of multiples of steps. */
    private static final class Step {
        final double[] residual;
        final double[] result;

        Step(double[] residual, double[] result) {
            this.residual = residual;
            this.result = result;
        }

        Step copy() {
            return new Step(residual.clone(), result.clone());
        }

        void add(double factor, Step other) {
            Gmres.add(factor, other.residual, residual, residual.length);
            Gmres.add(factor, other.result, result, result.length);
        }

        double dot(Step other, double[] weights) {
            double sum = 0;
            for (int i = 0; i < residual.length; i++) {
                sum += weights[i] * weights[i] * residual[i] * other.residual[i];
            }
            return sum;
        }

        void removePartAlong(Step other, double[] weights) {
            add(-dot(other, weights) / other.dot(other, weights), other);
        }
    }
}
