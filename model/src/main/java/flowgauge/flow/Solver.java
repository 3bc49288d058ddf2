package flowgauge.flow;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;

/** Finds the fixed point of one component after another. */
final class Solver {
    /** The relative residual at which it stops. */
    static final double TOLERANCE = 1e-6;

    private static final double DAMPING = 0.5;
    private static final int PATIENCE = 10;
    private static final int ATTEMPTS = 6;
    private static final int STEPS = 150;

    private final State state;
    private final Laws laws;
    private final NewtonStep newton;

    Solver(State state, Laws laws) {
        this.state = state;
        this.laws = laws;
        this.newton = new NewtonStep(state, laws);
    }

    /** Solves a component, starting from its present state. The residual shows whether it succeeded. */
    Result.Convergence solve(Component component) {
        int iterations = 0;
        double residual = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            newton.reset(component);
            double best = Double.POSITIVE_INFINITY;
            int sinceBest = 0;
            double caution = 1 << attempt;
            for (int step = 0; step < STEPS * caution; step++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new EngineException("the solver was interrupted");
                }
                iterations++;
                state.evaluate(component, laws);
                double imbalance = imbalance(component);
                double lag = laws.adapt(component, 1 / caution);
                residual = Math.max(imbalance, lag);
                if (imbalance <= TOLERANCE / 4 && lag <= TOLERANCE) {
                    return new Result.Convergence(iterations, residual);
                }
                if (lag > 0) {
                    state.evaluate(component, laws);
                    imbalance = imbalance(component);
                }
                sinceBest = residual < 0.9 * best ? 0 : sinceBest + 1;
                best = Math.min(best, residual);
                newton.take(component, DAMPING * caution * caution * Math.min(1, imbalance), sinceBest >= PATIENCE);
            }
        }
        return new Result.Convergence(iterations, residual);
    }

    /** Returns how far the worst server is from being exactly full, or from having rate to spare and no queue. */
    private double imbalance(Component component) {
        double worst = 0;
        for (int server : component.servers) {
            double fill = state.fill(server);
            if (state.isCongested(server)) {
                worst = Math.max(worst, fill > 0 ? Math.max(fill, 1 / fill) - 1 : 1);
            } else {
                worst = Math.max(worst, fill - 1);
            }
        }
        return worst;
    }
}
