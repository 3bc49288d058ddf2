package flowgauge.flow.solver;

import java.util.List;

/**
 * How one attempt at a fixed point proceeds. The first suits nearly every network. The others are for the few in which
 * classes starve each other in a ring, so that the equations fold, or the laws' terms and the waits chase each other.
 *
 * @param steps the most steps that it takes
 * @param damping what is added to the Jacobian's diagonal, as a part of it, for each unit of imbalance
 * @param leastDamping what is added however small the imbalance, so that waits cannot outrun the laws' terms
 * @param insistence the least part of its own Newton step that a server takes, whatever the other servers do
 * @param relaxEvery after how many steps without progress the worst servers are balanced one by one
 * @param firstLeastShare the part of its port that no server is starved of at first; it then shrinks to nothing
 * @param adaptation the part of the way that the laws' terms move in each step
 * @param care how closely each step follows the linearised equations
 */
record Tactics(
        int steps,
        double damping,
        double leastDamping,
        double insistence,
        int relaxEvery,
        double firstLeastShare,
        double adaptation,
        Care care) {
    enum Care {
        /**
         * In a large component, some flows stand for the rest, and rows are pinned and freed many at a time. That changes
         * the way to the fixed point, not its place.
         */
        BULK,
        ORDINARY,
        /** It pins rows at their bounds one at a time, and solves its linear systems closely. */
        EXACT
    }

    static final Tactics USUAL = new Tactics(100, 0.5, 0, 0, 8, 0, 1, Care.BULK);

    private static final Tactics DAMPED = of(300, 0.5).dampedAtLeast(0.2).relaxingEvery(30);
    private static final Tactics INSISTENT =
            of(200, 0.5).insisting(0.2).relaxingEvery(20).adapting(0.5);
    private static final Tactics HEAVILY_DAMPED =
            of(600, 0.5).dampedAtLeast(1).insisting(0.1).relaxingEvery(50).adapting(0.5);
    private static final Tactics SLOW_CORRECTIONS =
            of(400, 0.5).dampedAtLeast(0.03).relaxingEvery(25).adapting(0.2);
    private static final Tactics GRADUAL_STARVATION =
            of(400, 0.5).relaxingEvery(8).starvingFrom(0.3).adapting(0.5);
    private static final Tactics UNDAMPED = of(300, 0.01).relaxingEvery(30);
    private static final Tactics SMALL_STEPS = of(1000, 10).insisting(0.05).adapting(0.2);
    private static final Tactics INSISTENT_STARVATION = of(600, 0.5)
            .dampedAtLeast(0.05)
            .insisting(0.2)
            .relaxingEvery(30)
            .starvingFrom(0.3)
            .adapting(0.2);
    private static final Tactics MOSTLY_BISECTION = of(300, 2).relaxingEvery(2).adapting(0.5);
    private static final Tactics UNDAMPED_STARVATION =
            of(1000, 0.05).relaxingEvery(50).starvingFrom(0.3).adapting(0.5);

    /** Each of these solves a scenario of the benchmark SolverConvergence that was not solved before it was tried. */
    static final List<Tactics> IN_TURN = List.of(
            USUAL,
            DAMPED,
            INSISTENT,
            HEAVILY_DAMPED,
            SLOW_CORRECTIONS,
            GRADUAL_STARVATION,
            UNDAMPED,
            SMALL_STEPS,
            INSISTENT_STARVATION,
            MOSTLY_BISECTION,
            UNDAMPED_STARVATION);

    /** Returns tactics whose steps all follow the same rule. */
    static Tactics steady(double leastDamping, double adaptation) {
        return of(200, 0.5).dampedAtLeast(leastDamping).adapting(adaptation);
    }

    /** Returns those of one exact step. */
    static Tactics exactly(double damping, double adaptation) {
        return new Tactics(1, 0, damping, 0, 1, 0, adaptation, Care.EXACT);
    }

    private static Tactics of(int steps, double damping) {
        return new Tactics(steps, damping, 0, 0, steps, 0, 1, Care.ORDINARY);
    }

    private Tactics dampedAtLeast(double least) {
        return new Tactics(steps, damping, least, insistence, relaxEvery, firstLeastShare, adaptation, care);
    }

    private Tactics insisting(double part) {
        return new Tactics(steps, damping, leastDamping, part, relaxEvery, firstLeastShare, adaptation, care);
    }

    private Tactics relaxingEvery(int stalledSteps) {
        return new Tactics(steps, damping, leastDamping, insistence, stalledSteps, firstLeastShare, adaptation, care);
    }

    private Tactics starvingFrom(double share) {
        return new Tactics(steps, damping, leastDamping, insistence, relaxEvery, share, adaptation, care);
    }

    private Tactics adapting(double part) {
        return new Tactics(steps, damping, leastDamping, insistence, relaxEvery, firstLeastShare, part, care);
    }
}
