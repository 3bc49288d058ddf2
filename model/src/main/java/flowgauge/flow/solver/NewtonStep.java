package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import flowgauge.routing.Port;
import java.util.Arrays;

/** One damped Newton step, in which each server stays on the straight piece of its curve that it is on. */
final class NewtonStep implements Gmres.Operator {
    /** How often the linear system is solved, each time with more rows pinned at their bounds. */
    private static final int PASSES = 12;

    private static final int EXACT_PASSES = 40;

    /** The factor by which one step may change a drop, or beyond which it answers an overload only logarithmically. */
    private static final double REACH = 4;

    /** The imbalance from which a server insists on moving its own way, and a sample of the flows soon goes stale. */
    private static final double FAR_OFF = 0.02;

    /** Below this imbalance, the flows answer as they did at the last step. */
    private static final double NEAR = 1e-3;

    /** Up to so many flows, a sample of them would save too little. */
    private static final int MOST_UNSAMPLED = 4000;

    /** The flows that a sample has for each server, times the part of its residual that the linear solve may leave. */
    private static final double SAMPLE = 1;

    private final State state;
    private final Jacobian jacobian;
    private final Gmres gmres = new Gmres();

    // By row.
    private final Curve[] curves;
    private final double[] wanted;
    private final double[] lowest;
    private final double[] highest;
    private final double[] stiffness;
    private final double[] added;
    private final double[] step;
    private final boolean[] free;
    private final double[] left;
    private final double[] correction;
    private final double[] scratch;

    /** By server: the most that one step may change its fill, which shrinks while it swings to and fro. */
    private final double[] brake;

    private final double[] lastStep;

    /** By server without a scheduler: whether it gets a row. */
    private final boolean[] moving;

    NewtonStep(State state, Laws laws) {
        this.state = state;
        jacobian = new Jacobian(state, laws);
        int count = state.servers.count;
        curves = new Curve[count];
        wanted = new double[count];
        lowest = new double[count];
        highest = new double[count];
        stiffness = new double[count];
        added = new double[count];
        step = new double[count];
        free = new boolean[count];
        left = new double[count];
        correction = new double[count];
        scratch = new double[count];
        brake = new double[count];
        lastStep = new double[count];
        moving = new boolean[count];
    }

    void reset(Component component) {
        jacobian.forgetSample();
        for (int server : component.servers) {
            brake[server] = Double.POSITIVE_INFINITY;
            lastStep[server] = 0;
        }
    }

    /**
     * Moves the servers of a component.
     *
     * @param stalled whether the last steps made no progress
     * @param forcing the part of its residual that a linear solve may leave
     */
    void take(Component component, Tactics tactics, boolean stalled, double forcing) {
        boolean exact = tactics.care() == Tactics.Care.EXACT;
        boolean bulk = tactics.care() == Tactics.Care.BULK && component.isLarge();
        chooseRows(component, bulk && state.paths.withAcks);
        boolean samples = component.flowCount() > MOST_UNSAMPLED && bulk;
        double worst = 0;
        for (int i = 0; i < jacobian.size; i++) {
            worst = Math.max(worst, Math.abs(wanted[i]));
        }
        if (worst > FAR_OFF) {
            jacobian.forgetSample();
        }
        jacobian.build(component, samples ? SAMPLE / forcing : Double.POSITIVE_INFINITY, worst < NEAR);
        int size = jacobian.size;
        // The damping vanishes with the imbalance (Levenberg's method), and one row far off does not slow the rest.
        double typical = Math.sqrt(Gmres.dot(wanted, wanted, size) / Math.max(1, size));
        for (int i = 0; i < size; i++) {
            bound(
                    i,
                    tactics.leastDamping()
                            + tactics.damping() * Math.min(1, Math.max(Math.abs(wanted[i]), typical / 2)),
                    tactics.insistence());
        }
        Arrays.fill(step, 0, size, 0);
        int passes = exact ? EXACT_PASSES : worst > 1 ? PASSES / 3 : PASSES;
        // What a bound cuts off a step comes back as imbalance, so it must stay below the present one, unless later
        // passes may free rows again.
        double overshoot = exact ? 0 : bulk ? overshoot(size) : Math.min(overshoot(size), 0.3 * worst);
        double tolerance = (exact ? forcing / 100 : forcing) * Math.sqrt(Gmres.dot(wanted, wanted, size));
        System.arraycopy(wanted, 0, left, 0, size);
        for (int pass = 1; ; pass++) {
            gmres.solve(this, size, left, correction, tolerance);
            boolean changed = advance(pass == passes && worst > 1, overshoot);
            if (pass == passes || !(changed || (bulk && pass > 1))) {
                break;
            }
            changed |= setLeft(bulk && pass < passes - 2 ? 2 * tolerance : Double.POSITIVE_INFINITY);
            if (!changed) {
                break;
            }
        }
        for (int i = 0; i < size; i++) {
            move(i, stalled);
        }
    }

    /** Works out what the step leaves of each row, and frees pinned rows that pull inward by so much. Tells whether any did. */
    private boolean setLeft(double pull) {
        jacobian.multiply(step, left);
        boolean freed = false;
        for (int i = 0; i < jacobian.size; i++) {
            double rest = wanted[i] - left[i] - added[i] * step[i];
            if (!free[i]
                    && wanted[i] != 0
                    && (rest > pull ? step[i] < highest[i] : rest < -pull && step[i] > lowest[i])) {
                free[i] = true;
                freed = true;
            }
            left[i] = free[i] ? rest : 0;
        }
        return freed;
    }

    /** Returns how far rows may pass their bounds together, without which each row would need a pass of its own. */
    private static double overshoot(int rows) {
        return Math.max(0.1, Math.min(1.5, (rows - 30) / 100.0));
    }

    private void chooseRows(Component component, boolean handsOver) {
        jacobian.clear(component);
        Servers servers = state.servers;
        for (int server : component.servers) {
            if (state.rates.offeredBps(server) == 0) {
                state.queues.empty(server);
            }
            moving[server] = servers.schedulers[servers.port[server]] == null && moves(server);
        }
        for (int i = 0; handsOver && i < component.servers.length; i++) {
            if (moving[component.servers[i]]) {
                handOver(component.servers[i]);
            }
        }
        for (int server : component.servers) {
            if (moving[server]) {
                addRow(server);
            }
        }
        for (int port : component.scheduledPorts) {
            boolean any = false;
            for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
                any |= moves(server);
            }
            for (int server = servers.first[port]; any && server < servers.first[port + 1]; server++) {
                addRow(server);
            }
        }
    }

    /**
     * A window waits as long on either side of a link, so two rows for them would make the equations singular. Hands a
     * server's wait to the other side if that is fuller.
     */
    private void handOver(int server) {
        int other = state.servers.first[Port.reverse(state.servers.port[server])];
        Curve curve = state.queues.dropping;
        double both = curve.waitSeconds(server) + curve.waitSeconds(other);
        if ((state.paths.carriesTcp[server] || state.paths.carriesTcp[other])
                && state.servers.schedulers[state.servers.port[other]] == null
                && onlyDelays(server)
                && onlyDelays(other)
                && state.fill(other) > state.fill(server) + 1e-9) {
            curve.setWait(server, 0);
            curve.setWait(other, Math.min(both, Curve.ENDLESS_SECONDS));
            moving[server] = false;
            moving[other] = true;
        }
    }

    private boolean onlyDelays(int server) {
        return state.isPlain(server)
                && !state.queues.signals(server)
                && state.idling(server) == 0
                && !state.paths.isSheltered(server);
    }

    private boolean moves(int server) {
        return state.queues.isCongested(server) || (state.fill(server) > 1 + 1e-9 && !state.paths.isSheltered(server));
    }

    private void addRow(int server) {
        double fill = state.fill(server);
        Curve curve = state.queues.curve(server, fill > 1);
        double signal = curve.signal(server);
        // An onset that moves by rounding errors would otherwise stay ahead of the wait for ever.
        boolean signals =
                signal > 0 || (fill > 1 && curve.waitSeconds(server) >= (1 - 1e-7) * curve.onsetSeconds(server));
        double top = curve.fullSignal(server);
        boolean onRamp = signals && (signal < top || (signal == top && top > 0 && fill < 1));
        int i = jacobian.addRow(server, curve, onRamp ? curve.rampSlope(server) : signals ? 0 : 1, signals ? 1 : 0);
        curves[i] = curve;
        free[i] = moves(server);
        // A server that drops most of its load does not feel TCP's answer, so the logarithm is exact for it.
        double fall =
                signal > 1 && fill < 1 ? Math.max(-signal, Math.log(fill)) : wantedFall(fill, signals ? 1 : REACH);
        wanted[i] = free[i] ? fall : 0;
    }

    /** One over the fill is linear in a lone server's wait, so {@code fill - 1} is exact there; far off it is bold. */
    private static double wantedFall(double fill, double linearUpTo) {
        return fill > linearUpTo ? linearUpTo - 1 + Math.log(fill / linearUpTo) : fill - 1;
    }

    /** Sets how far a row may move, and how stiff it is. */
    private void bound(int i, double damping, double insistence) {
        int server = jacobian.server[i];
        Curve curve = curves[i];
        double diagonal = jacobian.diagonal[i];
        if (jacobian.signalSlope[i] == 0) {
            double wait = curve.waitSeconds(server);
            stiffness[i] = Math.max(diagonal, 1e-9 / curve.fullSeconds(server));
            // Near an empty queue idling rises steeply, which the slope further up does not show.
            double swing = state.corrections.swingSeconds.of(server);
            lowest[i] = state.corrections.idle.of(server) > 0.01
                    ? -Math.min(wait, Math.max(2 * swing, wait - 3 * swing))
                    : -wait;
            highest[i] = Math.min(curve.onsetSeconds(server) - wait, Math.max(8, 2 * wanted[i]) / stiffness[i]);
        } else {
            double signal = curve.signal(server);
            boolean onRamp = jacobian.waitSlope[i] > 0;
            // Drops thin a load in any case, but marks may find no flow that answers them.
            stiffness[i] = Math.max(diagonal, curve == state.queues.marking ? 1e-6 : 1);
            // A window-limited flow ignores the first losses, so the slope says little about how many are needed.
            double knee = Math.min(0.05, 1.5 * jacobian.inverseWindow[i] * jacobian.inverseWindow[i]);
            double floor = onRamp ? 0 : curve.fullSignal(server);
            lowest[i] = (signal * diagonal < 0.2 ? floor : Math.max(floor, signal / REACH)) - signal;
            highest[i] = Math.min(onRamp ? curve.fullSignal(server) : curve.mostSignal, Math.max(REACH * signal, knee))
                    - signal;
            highest[i] = Math.min(highest[i], 2);
        }
        added[i] = stiffness[i] * (1 + damping) - diagonal;
        lowest[i] = Math.max(lowest[i], -brake[server] / stiffness[i]);
        highest[i] = Math.min(highest[i], brake[server] / stiffness[i]);
        if (insistence > 0 && wanted[i] > FAR_OFF) {
            lowest[i] = Math.min(highest[i], insistence * wanted[i] / stiffness[i]);
        } else if (insistence > 0 && wanted[i] < -FAR_OFF) {
            highest[i] = Math.max(lowest[i], insistence * wanted[i] / stiffness[i]);
        }
        // Damping is for rows that fight each other; a row on its own should still take its whole step.
        wanted[i] *= 1 + Math.min(0.5, damping);
    }

    @Override
    public void multiply(double[] vector, double[] product) {
        int size = jacobian.size;
        for (int i = 0; i < size; i++) {
            scratch[i] = free[i] ? vector[i] / stiffness[i] : 0;
        }

        jacobian.multiply(scratch, product);
        for (int i = 0; i < size; i++) {
            product[i] = free[i] ? product[i] + added[i] * scratch[i] : 0;
        }
    }

    /** Adds the correction as far as the bounds allow, and pins the rows that reach one. Tells whether any did. */
    private boolean advance(boolean whole, double overshoot) {
        int size = jacobian.size;
        double reach = 1;
        for (int i = 0; i < size; i++) {
            correction[i] = free[i] ? correction[i] / stiffness[i] : 0;
            double bound = correction[i] > 0 ? highest[i] : lowest[i];
            double room = Math.abs(bound - step[i]) + (overshoot + 1e-12) / stiffness[i];
            reach = Math.min(reach, Math.abs(correction[i]) > room ? room / Math.abs(correction[i]) : 1);
        }
        boolean pinned = false;
        for (int i = 0; i < size; i++) {
            double next = step[i] + (whole ? 1 : reach) * correction[i];
            if (free[i] && (next < lowest[i] || next > highest[i])) {
                free[i] = false;
                pinned = true;
            }
            step[i] = Math.max(lowest[i], Math.min(highest[i], next));
        }
        return pinned;
    }

    private void move(int i, boolean stalled) {
        int server = jacobian.server[i];
        Curve curve = curves[i];
        double moved = step[i] * stiffness[i];
        if (stalled && moved * lastStep[server] < 0) {
            brake[server] = Math.max(Math.abs(moved), Math.abs(lastStep[server])) / 2;
        } else {
            brake[server] *= stalled ? 1.2 : 2;
        }
        if (moved != 0) {
            lastStep[server] = moved;
        }
        if (jacobian.signalSlope[i] == 0) {
            double wait = curve.waitSeconds(server);
            double onset = curve.onsetSeconds(server);
            curve.setWait(server, step[i] >= onset - wait ? onset : wait + step[i]);
        } else {
            double signal = curve.signal(server);
            double top = curve.fullSignal(server);
            double next = step[i] == top - signal ? top : signal + step[i];
            curve.setSignal(server, step[i] >= curve.mostSignal - signal ? curve.mostSignal : next);
        }
    }
}
