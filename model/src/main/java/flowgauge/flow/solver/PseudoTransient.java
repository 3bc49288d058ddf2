package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Pseudo-transient continuation (Kelley and Keyes 1998). Queues and corrections drift toward balance together, in implicit
 * Euler steps that lengthen until they are Newton's. Unlike {@link NewtonStep} it sees how the corrections answer the
 * queues, so it also reaches fixed points that the two circle. But its Jacobian takes one evaluation a column.
 */
final class PseudoTransient {
    private static final Pace WHOLE = new Pace(1, false);
    private static final double PROBE = 1e-8;

    private static final int MOST_JACOBIANS = 30;
    private static final int MOST_COLUMNS = 1000;

    /** The most Jacobians of one step, and the most corrections by each. */
    private static final int JACOBIANS = 3;

    private static final int CORRECTIONS = 12;

    /** The most that one correction changes an entry. */
    private static final double REACH = 2;

    /** The part of its drift that a step's equations may leave. */
    private static final double FORCING = 0.3;

    /** One over the shortest step, which is taken even if it fails: the drift has a corner there. */
    private static final double MOST_RATE = 30;

    /** A vector, how fast each entry would change there, and the solver's residual. */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    private record Point(double[] at, double[] drift, double residual) {}

    private final Iteration iteration;
    private final State state;
    private final Laws laws;
    private final Component component;
    private final Snapshot snapshot;
    private final int[] places;

    /** By entry: how slowly it follows its drift. Queues that chase each other in a ring settle if theirs differ. */
    private final double[] inertia;

    // The entries that have an effect on others, and the Jacobian's column for each.
    private int[] acting = {};
    private double[][] columns = {};

    private Point nearest;

    PseudoTransient(Iteration iteration, State state, Laws laws, Component component, SplittableRandom random) {
        this.iteration = iteration;
        this.state = state;
        this.laws = laws;
        this.component = component;
        snapshot = new Snapshot(state, component);
        places = snapshot.places();
        double[] at = snapshot.take();
        inertia = State.filled(at.length, 1);
        nearest = new Point(at, at, Double.POSITIVE_INFINITY);
        double[] drift = evaluate(at.clone()).drift;
        double spread = 4 * random.nextDouble();
        for (int place : places) {
            at[place] = at[place] > 0 ? at[place] : Math.min(0, drift[place]);
            inertia[place] = Math.exp(spread * (2 * random.nextDouble() - 1));
        }
        nearest = evaluate(at);
        findActing(nearest);
    }

    /** Goes on until the count of steps reaches a limit, and returns the residual of the best state, at which it ends. */
    double run(long lastStep) {
        Point from = nearest;
        double rate = Math.min(1, 3 * largest(from.drift));
        for (int made = 0; made < MOST_JACOBIANS && isAffordable(lastStep) && !isSolved(); ) {
            Point to = from;
            boolean reached = false;
            int tries = 0;
            for (; tries < JACOBIANS && !reached && !isSolved(); tries++) {
                to = correct(from, to, rate);
                reached = isReached(from, to, rate);
            }
            made += tries;
            if (reached || norm(to.drift) < norm(from.drift) / 2) {
                from = to;
                rate = Math.max(1e-9, rate / (tries == 1 ? 4 : 1.5));
            } else if (rate > MOST_RATE) {
                from = to;
                rate = 1;
            } else {
                rate *= 4;
            }
        }
        snapshot.restore(nearest.at);
        state.evaluate(component, laws);
        return nearest.residual;
    }

    private boolean isAffordable(long lastStep) {
        return acting.length <= MOST_COLUMNS && iteration.steps + (long) JACOBIANS * acting.length < lastStep;
    }

    private boolean isSolved() {
        return nearest.residual <= Solver.TOLERANCE;
    }

    private boolean isReached(Point from, Point to, double rate) {
        return norm(left(from, to, rate)) < FORCING * Math.min(norm(from.drift), norm(to.drift));
    }

    /** Returns what is left of a step's equations. */
    private double[] left(Point from, Point to, double rate) {
        double[] left = to.drift.clone();
        for (int i = 0; i < left.length; i++) {
            left[i] -= rate * inertia[i] * (to.at[i] - from.at[i]);
        }
        return left;
    }

    /** Improves a step's end by the Jacobian there, with Anderson's method for what that misses. */
    private Point correct(Point from, Point guess, double rate) {
        Lu factors = linearise(guess, rate);
        double[] weights = new double[inertia.length];
        for (int entry : acting) {
            weights[entry] = 1;
        }
        Anderson anderson = new Anderson(CORRECTIONS, 0.5);
        Point trial = guess;
        Point best = guess;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < CORRECTIONS && Double.isFinite(trial.residual) && !isSolved(); k++) {
            trial = evaluate(
                    anderson.next(trial.at, corrected(trial.at, left(from, trial, rate), factors, rate), weights));
            double off = norm(left(from, trial, rate));
            if (off < least) {
                least = off;
                best = trial;
                if (isReached(from, best, rate)) {
                    break;
                }
            }
        }
        return best;
    }

    private void findActing(Point point) {
        snapshot.restore(point.at);
        state.evaluate(component, laws);
        double[] weights = snapshot.weights(laws);
        acting = IntStream.range(0, weights.length)
                .filter(entry -> weights[entry] > 0)
                .toArray();
    }

    private Lu linearise(Point point, double rate) {
        findActing(point);
        columns = new double[acting.length][];
        double[][] matrix = new double[acting.length][acting.length];
        for (int j = 0; j < acting.length; j++) {
            double[] probed = point.at.clone();
            probed[acting[j]] -= PROBE;
            columns[j] = evaluate(probed).drift.clone();
            for (int i = 0; i < probed.length; i++) {
                columns[j][i] = (point.drift[i] - columns[j][i]) / PROBE;
            }
            for (int i = 0; i < acting.length; i++) {
                matrix[i][j] = (i == j ? rate * inertia[acting[i]] : 0) - columns[j][acting[i]];
            }
        }
        return new Lu(matrix);
    }

    /** Solves for the entries that act. The drift of any other falls by as much as it moves. */
    private double[] corrected(double[] at, double[] left, Lu factors, double rate) {
        double[] moves = factors.solve(
                IntStream.of(acting).mapToDouble(entry -> left[entry]).toArray());
        for (int j = 0; j < acting.length; j++) {
            Gmres.add(moves[j], columns[j], left, left.length);
        }
        double part = Math.min(1, REACH / largest(moves));
        double[] next = new double[at.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = at[i] + part * left[i] / (1 + rate * inertia[i]);
        }
        for (int j = 0; j < acting.length; j++) {
            next[acting[j]] = at[acting[j]] + part * moves[j];
        }
        return next;
    }

    private Point evaluate(double[] at) {
        snapshot.restore(at);
        double imbalance = iteration.begin(component);
        double[] overloads = snapshot.overloads(at);
        double lag = component.held ? 0 : laws.adapt(component, WHOLE);
        double[] drift = snapshot.take();
        Gmres.add(-1, at, drift, drift.length);
        for (int i = 0; i < places.length; i++) {
            drift[places[i]] = overloads[i];
        }
        Point point = new Point(at, drift, Math.max(4 * imbalance, lag));
        nearest = point.residual < nearest.residual ? point : nearest;
        return point;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Gmres.dot(vector, vector, vector.length));
    }

    private static double largest(double[] vector) {
        double most = 0;
        for (double value : vector) {
            most = Math.max(most, Math.abs(value));
        }
        return most;
    }
}
