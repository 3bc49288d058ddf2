package flowgauge.flow.solver;

import flowgauge.engine.EngineException;
import flowgauge.flow.paths.Component;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.Shares;
import flowgauge.flow.state.State;

/** Runs of Newton steps, between which the laws' terms follow the traffic. Each returns the residual that it reached. */
final class Iteration {
    /** After so many steps without progress, servers that swing are braked. */
    private static final int PATIENCE = 10;

    /** The part of its residual that a linear solve may leave: as a rule, and first and last in a large network. */
    private static final double FORCING = 0.03;

    private static final double OPENING_FORCING = 0.2;
    private static final double CLOSING_FORCING = 0.01;

    /** How many past steps Anderson's method mixes. */
    private static final int MEMORY = 10;

    private static final int GUARDED_ROUNDS = 150;

    /** The steps taken so far. */
    int steps;

    private final State state;
    private final Laws laws;
    private final NewtonStep newton;

    Iteration(State state, Laws laws) {
        this.state = state;
        this.laws = laws;
        newton = new NewtonStep(state, laws);
    }

    /**
     * Takes the first steps in a large network. With empty queues nearly all its servers are overloaded, though few
     * stay so. Throttling every flow, and letting go by stages, finds the bottlenecks from the tightest down.
     */
    void open(Component component, Tactics tactics) {
        if (!component.isLarge()) {
            return;
        }
        state.evaluate(component, laws);
        boolean plain = true;
        for (int server : component.servers) {
            plain &= state.isPlain(server);
        }
        if (!plain) {
            laws.adapt(component, new Pace(1, true));
        }
        double rtt = Double.POSITIVE_INFINITY;
        for (int flow = component.firstFlow; flow < component.endFlow; flow++) {
            rtt = Math.min(rtt, state.rates.rttSeconds(flow));
        }
        int worst = state.worstServer(component);
        double first = rtt * state.imbalance(worst);
        newton.reset(component);
        // Where the queue is too short for that wait, loss throttles the flows instead.
        for (double seconds = first;
                first < state.queues.curve(worst, false).onsetSeconds(worst) && seconds > rtt / 5;
                seconds /= 10) {
            component.throttleSeconds = seconds;
            begin(component);
            newton.take(component, tactics, false, OPENING_FORCING);
        }
        component.throttleSeconds = 0;
    }

    /** Iterates, with the laws' terms still if the component is {@link Component#held held}. */
    double plain(Component component, Tactics tactics) {
        newton.reset(component);
        double leastShare = Math.max(Shares.TRICKLE, tactics.firstLeastShare());
        state.shares.keepAtLeast(component, leastShare);
        Pace pace = new Pace(tactics.adaptation(), true);
        double best = Double.POSITIVE_INFINITY;
        int sinceBest = 0;
        boolean large = component.isLarge();
        // Relaxing costs as much as fifty steps, and in a large network the worst server is often just a new one.
        int relaxEvery = tactics.relaxEvery() * (large ? 3 : 1);
        double lag = component.held ? 0 : Double.POSITIVE_INFINITY;
        for (int step = 0; step < tactics.steps(); step++) {
            double imbalance = begin(component);
            // In a large network the laws' terms are dear, and can wait while the balance is much further off.
            boolean due = step % 4 == 0 || imbalance < Math.max(Solver.TOLERANCE, Math.min(0.1, 10 * lag));
            boolean adapts = !component.held && (!large || due);
            lag = adapts ? laws.adapt(component, pace) : lag;
            double residual = Math.max(imbalance, lag);
            if (leastShare > Shares.TRICKLE && residual < 0.01) {
                leastShare = lessened(leastShare);
                state.shares.keepAtLeast(component, leastShare);
                best = Double.POSITIVE_INFINITY;
                newton.reset(component);
                continue;
            } else if (isOver(imbalance, lag)) {
                return residual;
            }
            sinceBest = residual < 0.9 * best ? 0 : sinceBest + 1;
            best = Math.min(best, residual);
            if (adapts && lag > imbalance / 10) {
                state.evaluate(component, laws);
            }
            if (sinceBest > 0 && sinceBest % relaxEvery == 0) {
                new GaussSeidel(state, laws).relax(component);
            }
            newton.take(
                    component, tactics, sinceBest >= PATIENCE, large && imbalance < 0.01 ? CLOSING_FORCING : FORCING);
        }
        return Math.max(best, 2 * Solver.TOLERANCE);
    }

    /**
     * Iterates under {@link Anderson}'s method, which needs every step to follow the same rule. It ends at the best
     * state that it met.
     *
     * @param reach the most that the method may change a logarithm
     * @param leastShare the part of its port that no server is starved of; unless that is a trickle, a rough answer does
     */
    double accelerated(Component component, Tactics tactics, double reach, double leastShare) {
        state.shares.keepAtLeast(component, leastShare);
        Pace pace = new Pace(tactics.adaptation(), false);
        Snapshot snapshot = new Snapshot(state, component);
        Anderson anderson = new Anderson(MEMORY, reach);
        int[] places = snapshot.places();
        double[] nearest = snapshot.take();
        double best = Double.POSITIVE_INFINITY;
        for (int step = 0; step < tactics.steps(); step++) {
            double[] start = snapshot.take();
            double imbalance = begin(component);
            double lag = component.held ? 0 : laws.adapt(component, pace);
            if (Double.isNaN(imbalance + lag)) {
                break;
            } else if (isOver(imbalance, lag) || (leastShare > Shares.TRICKLE && Math.max(imbalance, lag) < 1e-3)) {
                return Math.max(imbalance, lag);
            }
            if (Math.max(imbalance, lag) < best) {
                best = Math.max(imbalance, lag);
                nearest = start;
            }
            state.evaluate(component, laws);
            newton.reset(component);
            newton.take(component, tactics, false, FORCING);
            double[] weights = snapshot.weights(laws);
            for (int place : places) {
                weights[place] = 1;
            }
            snapshot.restore(anderson.next(start, snapshot.take(), weights));
        }
        snapshot.restore(nearest);
        return Math.max(best, 2 * Solver.TOLERANCE);
    }

    /**
     * Finishes from a state that is nearly balanced. Where equal links in a row make the equations all but singular, a
     * queue must move from one to another for the last trace of imbalance, which damped steps never finish and undamped
     * ones overdo. So each round is one bold step and some damped ones. If it ends further off than {@code near} it is taken
     * back, and otherwise the next is bolder (pseudo-transient continuation).
     */
    double guarded(Component component, double near, int dampedSteps, Tactics damped) {
        Pace pace = new Pace(damped.adaptation(), false);
        Snapshot snapshot = new Snapshot(state, component);
        double[] accepted = snapshot.take();
        double distance = Double.POSITIVE_INFINITY;
        double residual = distance;
        double damping = 0.01;
        for (int step = 0; step < GUARDED_ROUNDS * (dampedSteps + 1) && damping < 1; step++) {
            double[] start = snapshot.take();
            double imbalance = begin(component);
            double lag = component.held ? 0 : laws.adapt(component, pace);
            boolean bold = step % (dampedSteps + 1) == 0;
            if (isOver(imbalance, lag) && !Double.isNaN(imbalance + lag)) {
                return Math.max(imbalance, lag);
            } else if (bold && distance(component) < Math.max(near, distance)) {
                accepted = start;
                distance = distance(component);
                residual = Math.max(imbalance, lag);
                damping = Math.max(1e-9, damping / 3);
            } else if (bold) {
                snapshot.restore(accepted);
                damping *= 9;
            }
            state.evaluate(component, laws);
            newton.reset(component);
            newton.take(component, bold ? Tactics.exactly(damping, 1) : damped, false, FORCING);
        }
        snapshot.restore(accepted);
        return Math.max(residual, 2 * Solver.TOLERANCE);
    }

    /** Returns the worst imbalance, in which a server that is all but starved counts for less: its fill leaps at any step. */
    private double distance(Component component) {
        double most = 0;
        for (int server : component.servers) {
            double bps = Math.min(state.shares.capacityBps(server), state.rates.offeredBps(server));
            most = Math.max(most, state.imbalance(server) * Math.min(1, 1e3 * bps / state.servers.peakBps(server)));
        }
        return most;
    }

    /** Returns the next stage of a {@link Shares#keepAtLeast least share}. */
    static double lessened(double share) {
        return Math.max(Shares.TRICKLE, share * (share > 1e-3 ? 0.5 : 0.1));
    }

    /** Begins a step, and returns the imbalance of the worst server. */
    double begin(Component component) {
        if (Thread.currentThread().isInterrupted()) {
            throw new EngineException("the solver was interrupted");
        }
        steps++;
        state.evaluate(component, laws);
        return state.imbalance(state.worstServer(component));
    }

    private static boolean isOver(double imbalance, double lag) {
        return Double.isNaN(imbalance + lag) || (imbalance <= Solver.TOLERANCE / 4 && lag <= Solver.TOLERANCE);
    }
}
