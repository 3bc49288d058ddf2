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
 * @param exact whether each step pins rows at their bounds one at a time, and solves its linear systems closely
 */
record Tactics(
        int steps,
        double damping,
        double leastDamping,
        double insistence,
        int relaxEvery,
        double firstLeastShare,
        double adaptation,
        boolean exact) {
    /** Nearly undamped and exact steps, for when a cautious attempt has come near. */
    static final Tactics FINISH = new Tactics(40, 0.1, 0, 0, 40, 0, 1, true);

    static final List<Tactics> IN_TURN = List.of(
            new Tactics(100, 0.5, 0, 0, 8, 0, 1),
            new Tactics(300, 0.5, 0.2, 0, 30, 0, 1),
            new Tactics(200, 0.5, 0, 0.2, 20, 0, 0.5),
            new Tactics(600, 0.5, 1, 0.1, 50, 0, 0.5),
            new Tactics(400, 0.5, 0.03, 0, 25, 0, 0.2),
            new Tactics(400, 0.5, 0, 0, 8, 0.3, 0.5),
            new Tactics(300, 0.01, 0, 0, 30, 0, 1),
            new Tactics(1000, 10, 0, 0.05, 1000, 0, 0.2),
            new Tactics(600, 0.5, 0.05, 0.2, 30, 0.3, 0.2),
            new Tactics(300, 2, 0, 0, 2, 0, 0.5),
            new Tactics(1000, 0.05, 0, 0, 50, 0.3, 0.5),
            new Tactics(3000, 100, 3, 0.02, 3000, 0.3, 0.1),
            new Tactics(3000, 2, 0, 0.02, 100, 0, 0.03));

    private Tactics(
            int steps,
            double damping,
            double leastDamping,
            double insistence,
            int relaxEvery,
            double firstLeastShare,
            double adaptation) {
        this(steps, damping, leastDamping, insistence, relaxEvery, firstLeastShare, adaptation, false);
    }

    /** Returns tactics whose steps all follow the same rule. */
    static Tactics steady(double leastDamping, double adaptation) {
        return new Tactics(200, 0.5, leastDamping, 0, Integer.MAX_VALUE, 0, adaptation);
    }
}
