package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;

/**
 * Balances one server after another exactly, by bisection along its curve (nonlinear Gauss-Seidel). It is slow, but the
 * kinks that send Newton's method round in circles do not trouble it.
 */
final class GaussSeidel {
    private static final int MOST_SERVERS = 8;
    private static final int HALVINGS = 24;

    /** The natural logarithm of the range that each piece of a curve is searched over. */
    private static final double RANGE = 32;

    private final State state;
    private final Laws laws;

    GaussSeidel(State state, Laws laws) {
        this.state = state;
        this.laws = laws;
    }

    /** Balances the servers that are furthest off, worst first. */
    void relax(Component component) {
        for (int round = 0; round < MOST_SERVERS; round++) {
            int worst = state.worstServer(component);
            if (state.imbalance(worst) < 1e-3) {
                return;
            }
            balance(component, worst);
        }
    }

    private void balance(Component component, int server) {
        Curve curve = state.queues.dropping;
        if (state.queues.marks(server)) {
            curve.setWait(server, 0);
            curve = isOverloadedAt(component, state.queues.marking, server, 2) ? curve : state.queues.marking;
        }
        if (!isOverloadedAt(component, curve, server, 0)) {
            return;
        }
        double low = 0;
        double high = 2;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (isOverloadedAt(component, curve, server, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
    }

    /** Puts a server at a place on its curve: its wait grows from 0 to 1, and its signal from 1 to 2. */
    private boolean isOverloadedAt(Component component, Curve curve, int server, double place) {
        if (place <= 1) {
            curve.setWait(server, place == 0 ? 0 : curve.onsetSeconds(server) * Math.exp(RANGE * (place - 1)));
        } else {
            curve.setSignal(server, curve.mostSignal * Math.exp(RANGE * (place - 2)));
        }
        state.evaluate(component, laws);
        return state.fill(server) > 1;
    }
}
