package flowgauge.flow;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import java.util.List;
import java.util.SplittableRandom;

/** Finds the fixed point of one component after another. */
final class Solver {
    /** The relative residual at which it stops. */
    static final double TOLERANCE = 1e-6;

    /** After so many steps without progress, servers that swing are braked. */
    private static final int PATIENCE = 10;

    /** The residual from which exact steps are worth trying. */
    private static final double NEAR = 0.01;

    /** The most fresh starts when all tactics have failed. */
    private static final int SHAKES = 100;

    /** The number of flows from which a component counts as large. */
    private static final int LARGE = 200;

    private static final int ATTEMPTS_BEFORE_HOLDING = 7;

    private final State state;
    private final Laws laws;
    private final NewtonStep newton;
    private int iterations;

    Solver(State state, Laws laws) {
        this.state = state;
        this.laws = laws;
        this.newton = new NewtonStep(state, laws);
    }

    /** Solves a component, starting from its present state. The residual shows whether it succeeded. */
    Result.Convergence solve(Component component) {
        iterations = 0;
        component.held = false;
        List<Tactics> all = Tactics.IN_TURN;
        double residual = attempts(component, laws.mayHold() ? all.subList(0, ATTEMPTS_BEFORE_HOLDING) : all);
        if (!(residual <= TOLERANCE) && laws.mayHold()) {
            component.held = true;
            residual = attempts(component, all);
        }
        SplittableRandom random = new SplittableRandom(1);
        boolean gentle = state.gentlePriorities;
        for (int i = 0; i < SHAKES && residual > TOLERANCE; i++) {
            shake(component, random);
            state.gentlePriorities = gentle || i % 2 == 0;
            residual = attempts(component, all.subList(i % 3, i % 3 + 1));
        }
        state.gentlePriorities = gentle;
        return new Result.Convergence(iterations, residual);
    }

    /** Moves every server back along its curve by a random amount, which breaks the symmetry that ties come from. */
    private void shake(Component component, SplittableRandom random) {
        for (int server : component.servers) {
            state.drop[server] *= random.nextDouble();
            state.waitSeconds[server] =
                    state.drop[server] > 0 ? state.waitAtDrop(server) : state.waitSeconds[server] * random.nextDouble();
        }
    }

    private double attempts(Component component, List<Tactics> inTurn) {
        double residual = Double.POSITIVE_INFINITY;
        for (int i = 0; i < inTurn.size() && !(residual <= TOLERANCE); i++) {
            residual = attempt(component, inTurn.get(i));
            if (residual > TOLERANCE && residual < NEAR) {
                residual = attempt(component, Tactics.FINISH);
            }
        }
        return residual;
    }

    private double attempt(Component component, Tactics tactics) {
        newton.reset(component);
        state.leastShare = Math.max(State.TRICKLE, tactics.firstLeastShare());
        double best = Double.POSITIVE_INFINITY;
        int sinceBest = 0;
        boolean large = component.flows.length > LARGE;
        // Relaxing costs as much as fifty steps, and in a large network the worst server is often just a new one.
        int relaxEvery = tactics.relaxEvery() * (large ? 3 : 1);
        double lag = component.held ? 0 : Double.POSITIVE_INFINITY;
        for (int step = 0; step < tactics.steps(); step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new EngineException("the solver was interrupted");
            }
            iterations++;
            state.evaluate(component, laws);
            double imbalance = imbalance(component);
            // In a large network the laws' terms are dear, and can wait while the balance is much further off.
            boolean adapts = !component.held && (!large || step % 4 == 0 || imbalance < Math.max(TOLERANCE, 10 * lag));
            lag = adapts ? laws.adapt(component, tactics.adaptation()) : lag;
            double residual = Math.max(imbalance, lag);
            if (Double.isNaN(residual)) {
                return residual;
            } else if (state.leastShare > State.TRICKLE && residual < 0.01) {
                state.leastShare = Math.max(State.TRICKLE, state.leastShare * (state.leastShare > 1e-3 ? 0.5 : 0.1));
                best = Double.POSITIVE_INFINITY;
                newton.reset(component);
                continue;
            } else if (imbalance <= TOLERANCE / 4 && lag <= TOLERANCE) {
                return residual;
            }
            sinceBest = residual < 0.9 * best ? 0 : sinceBest + 1;
            best = Math.min(best, residual);
            if (adapts && lag > imbalance / 10) {
                state.evaluate(component, laws);
            }
            if (sinceBest > 0 && sinceBest % relaxEvery == 0) {
                new Relaxation(state, laws).relax(component);
            }
            newton.take(component, tactics, sinceBest >= PATIENCE);
        }
        return Math.max(best, 2 * TOLERANCE);
    }

    private double imbalance(Component component) {
        double worst = 0;
        for (int server : component.servers) {
            worst = Math.max(worst, state.imbalance(server));
        }
        return worst;
    }
}
