package flowgauge.onoff;

import flowgauge.onoff.Figures.OfClass;
import java.util.Locale;

/** Says in words what limits each flow of a group, and when its figures deserve less trust. */
final class Remarks {
    /** A transfer that takes less than this many times as long as in an idle network is not held up by sharing. */
    private static final double NOTABLE_SLOWDOWN = 1.15;

    private final Combinations combinations;
    private final Group group;
    private final Figures means;
    private final Loads loads;
    private final Figures idle;

    /** Leaves the solver at the mean numbers of active sources, which its own words then describe. */
    Remarks(Combinations combinations, Figures means, Loads loads) {
        this.combinations = combinations;
        this.means = means;
        this.loads = loads;
        group = combinations.group;
        idle = combinations.solveRoughly(counts(0));
        combinations.solveRoughly(counts(1));
    }

    private double[] counts(double part) {
        double[] counts = new double[2 * group.classes.size()];
        for (int k = 0; k < group.classes.size(); k++) {
            counts[2 * k] = 1e-9 + part * means.get(OfClass.OPENING, k);
            counts[2 * k + 1] = combinations.hasSteadyState ? 1e-9 + part * means.get(OfClass.STEADY, k) : 0;
        }
        return counts;
    }

    Remark ofSources(int k, int member) {
        SourceClass sources = group.classes.get(k);
        String caveat = combinations.solver.caveat(sources.members[0]);
        if (loads.throughputBps(k) == 0) {
            return new Remark(combinations.solver.explanation(sources.members[member]), caveat);
        }
        double slowdown = means.cycle(k).transferSeconds() / idle.cycle(k).transferSeconds();
        int entry = group.entry(loads.busiestPort(k));
        int[] twins = group.ports.get(entry);
        String port = group.network.portName(twins[Math.min(member, twins.length - 1)]) + " ("
                + percent(loads.utilisation(entry)) + " busy)";
        String explanation = "idle " + percent(means.cycle(k).idle()) + " of the time; "
                + (slowdown < NOTABLE_SLOWDOWN
                        ? "other sources hardly slow a transfer, even at " + port
                        : String.format(Locale.ROOT, "sharing %s makes a transfer %.1f times as long", port, slowdown));
        return new Remark(explanation, caveat);
    }

    Remark ofSteadyFlow(int index) {
        int flow = group.steadyFlows[index];
        String when = group.classes.isEmpty() ? "" : "at the mean load of the ON/OFF sources, ";
        return new Remark(when + combinations.solver.explanation(flow), combinations.solver.caveat(flow));
    }

    static String percent(double part) {
        return String.format(
                Locale.ROOT, part < 0.095 || (part > 0.99 && part < 0.9995) ? "%.1f%%" : "%.0f%%", 100 * part);
    }

    /** What a result says of one flow. */
    record Remark(String explanation, String caveat) {}
}
