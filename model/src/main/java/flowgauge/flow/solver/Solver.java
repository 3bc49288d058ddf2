package flowgauge.flow.solver;

import flowgauge.engine.Result;
import flowgauge.flow.paths.Component;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Shares;
import flowgauge.flow.state.State;
import java.util.List;
import java.util.SplittableRandom;

/** Finds the fixed point of one component after another, by one kind of attempt after another. */
public final class Solver {
    /** The relative residual at which it stops. */
    public static final double TOLERANCE = 1e-6;

    /** The residual from which exact steps are worth trying. */
    private static final double NEAR = 0.01;

    /** How many tactics are tried before a search, while the laws' corrections are free. */
    private static final int FIRST_TACTICS = 2;

    /** The steps times the flows and legs after which a search gives up: some seconds, at any size. */
    private static final long MOST_WORK = 12_000_000;

    private final State state;
    private final Laws laws;
    private final Iteration iteration;
    private final boolean searches;

    /** Without {@code searches} it gives up early, which suits a fit that solves each network many times. */
    public Solver(State state, Laws laws, boolean searches) {
        this.searches = searches;
        this.state = state;
        this.laws = laws;
        iteration = new Iteration(state, laws);
    }

    /** Solves a component, starting from its present state. The residual shows whether it succeeded. */
    public Result.Convergence solve(Component component) {
        iteration.steps = 0;
        component.held = false;
        List<Tactics> all = Tactics.IN_TURN;
        if (component.untouched) {
            component.gentlePriorities = laws.mayHold();
            state.shares.keepAtLeast(component, Shares.TRICKLE);
            iteration.open(component, Tactics.USUAL);
            component.untouched = false;
        }
        double residual = solve(component, laws.mayHold() ? all.subList(0, FIRST_TACTICS) : all);
        if (!isSolved(residual) && laws.mayHold()) {
            component.held = true;
            residual = solve(component, searches ? all : all.subList(0, FIRST_TACTICS));
        }
        laws.settle(component);
        return new Result.Convergence(iteration.steps, residual);
    }

    private double solve(Component component, List<Tactics> first) {
        double residual = attempts(component, first);
        return residual > TOLERANCE && searches ? search(component) : residual;
    }

    private static boolean isSolved(double residual) {
        return residual <= TOLERANCE;
    }

    private double attempts(Component component, List<Tactics> inTurn) {
        double residual = Double.POSITIVE_INFINITY;
        for (int i = 0; i < inTurn.size() && !isSolved(residual); i++) {
            residual = finished(component, iteration.plain(component, inTurn.get(i)));
        }
        return residual;
    }

    private double finished(Component component, double residual) {
        if (!(residual > TOLERANCE && residual < NEAR)) {
            return residual;
        }
        SplittableRandom random = new SplittableRandom(iteration.steps);
        Tactics damped = Tactics.exactly(between(0.01, 0.1, random), between(0.3, 1, random));
        return iteration.guarded(component, between(0.001, 0.1, random), random.nextInt(8), damped);
    }

    /**
     * Looks for a fixed point that plain steps circle or stall before. No one method or damping suits every such network,
     * so each round draws its own.
     */
    private double search(Component component) {
        SplittableRandom random = new SplittableRandom(1);
        boolean gentle = component.gentlePriorities;
        double residual = Double.POSITIVE_INFINITY;
        long work = component.held ? MOST_WORK / 3 : MOST_WORK;
        long last = iteration.steps + work / (component.flowCount() + component.legCount());
        for (int round = 0; residual > TOLERANCE && iteration.steps < last; round++) {
            // Where both are allowed, they give the same fixed points by different ways.
            component.gentlePriorities = gentle || random.nextBoolean();
            if (round % 2 == 1 && !laws.mayHold()) {
                residual = breakTies(component, random);
                continue;
            } else if (round % 3 == 2) {
                shake(component, random);
                residual = attempts(component, List.of(Tactics.IN_TURN.get(random.nextInt(Tactics.IN_TURN.size()))));
            } else {
                residual = accelerate(component, random, round % 3 == 1 && component.scheduledPorts.length > 0);
            }
            if (residual > TOLERANCE && (round == 0 || random.nextBoolean())) {
                residual =
                        finished(component, new PseudoTransient(iteration, state, laws, component, random).run(last));
            }
        }
        component.gentlePriorities = gentle;
        return residual;
    }

    /**
     * Slows each server by a random amount, and follows the fixed point as those amounts vanish. Equal links tie, and a
     * class can be left exactly what its ACKs need. It uses the efficiencies, so the laws must not set them.
     */
    private double breakTies(Component component, SplittableRandom random) {
        double[] parts = random.doubles(component.servers.length).toArray();
        double residual = 0;
        for (double most = between(1e-3, 0.1, random); most > TOLERANCE / 10 && residual < NEAR; most /= 4) {
            slow(component, parts, most);
            residual = attempts(component, Tactics.IN_TURN.subList(0, FIRST_TACTICS));
        }
        slow(component, parts, 0);
        return attempts(component, List.of(Tactics.USUAL));
    }

    private void slow(Component component, double[] parts, double most) {
        for (int i = 0; i < parts.length; i++) {
            int server = component.servers[i];
            state.corrections.efficiency.set(server, state.paths.isSheltered(server) ? 1 : 1 - most * parts[i]);
        }
    }

    /** With {@code byStages}, a class is starved only gradually, since the last of its share is the hard part. */
    private double accelerate(Component component, SplittableRandom random, boolean byStages) {
        Tactics tactics = Tactics.steady(between(0.05, 2, random), between(0.1, 1, random));
        double reach = between(0.03, 1, random);
        boolean follows = byStages;
        for (double share = 0.1; follows && share > Shares.TRICKLE; share = Iteration.lessened(share)) {
            follows = iteration.accelerated(component, tactics, reach, share) < 2 * NEAR;
        }
        double residual = iteration.accelerated(component, tactics, reach, Shares.TRICKLE);
        // Go on, in smaller strides, for as long as each run halves the residual.
        for (double before = 10 * NEAR; residual > TOLERANCE && residual < before / 2; ) {
            before = residual;
            tactics = Tactics.steady(between(0.01, 1, random), between(0.1, 1, random));
            residual = iteration.accelerated(component, tactics, Math.min(reach, 10 * before), Shares.TRICKLE);
        }
        return finished(component, residual);
    }

    private static double between(double least, double most, SplittableRandom random) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** Moves every server back along its curve by a random amount, which breaks the symmetry that ties come from. */
    private void shake(Component component, SplittableRandom random) {
        for (int server : component.servers) {
            Curve curve = state.queues.curve(server, false);
            double signal = curve.signal(server) * random.nextDouble();
            if (signal > 0) {
                curve.setSignal(server, signal);
            } else {
                curve.setWait(server, curve.waitSeconds(server) * random.nextDouble());
            }
        }
    }
}
