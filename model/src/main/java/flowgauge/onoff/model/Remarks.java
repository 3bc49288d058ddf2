package flowgauge.onoff.model;

import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Combinations;
import flowgauge.onoff.averaging.Figures;
import flowgauge.onoff.averaging.Figures.OfClass;
import flowgauge.onoff.averaging.Figures.OfSender;
import java.util.BitSet;
import java.util.Locale;
import java.util.stream.IntStream;

/** Says in words what limits each flow of a group, and when its figures deserve less trust. */
final class Remarks {
    /** A transfer that takes less than this many times as long as in an idle network is not held up by sharing. */
    private static final double NOTABLE_SLOWDOWN = 1.15;

    /** A larger part of a transfer than this spent in stalls is worth saying. */
    private static final double NOTABLE_STALL = 0.15;

    private final Combinations combinations;
    private final Group group;
    private final Figures means;
    private final Loads loads;
    private final Figures idle;
    private final BitSet overflowing = new BitSet();

    /** Leaves the solver at the mean numbers of active sources, which its own words then describe. */
    Remarks(Combinations combinations, Figures means, Loads loads) {
        this.combinations = combinations;
        this.means = means;
        this.loads = loads;
        group = combinations.group;
        idle = combinations.solveRoughly(counts(0));
        combinations.solveRoughly(counts(1));
        IntStream.range(0, group.classes.size())
                .filter(this::overflows)
                .map(loads::busiestPort)
                .forEach(overflowing::set);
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
        int flow = group.classes.get(k).members[member];
        if (loads.throughputBps(k) == 0) {
            return new Remark(combinations.solver.explanation(flow), combinations.solver.caveat(flow));
        }
        return new Remark(
                "idle " + percent(means.cycle(k).idle()) + " of the time; " + whatHoldsUp(k, member),
                overflows(k)
                        ? "transfers overflow a queue, and the timeouts that follow are a rough estimate"
                        : combinations.solver.caveat(flow));
    }

    private String whatHoldsUp(int k, int member) {
        double slowdown = means.cycle(k).transferSeconds() / idle.cycle(k).transferSeconds();
        int entry = group.entry(loads.busiestPort(k));
        int[] twins = group.ports.get(entry);
        String port = group.network.portName(twins[Math.min(member, twins.length - 1)]) + " ("
                + percent(loads.utilisation(entry)) + " busy)";
        if (stalled(k) > NOTABLE_STALL) {
            return percent(stalled(k)) + " of a transfer is spent recovering from overflows; its busiest port is "
                    + port;
        } else if (slowdown >= NOTABLE_SLOWDOWN) {
            return String.format(Locale.ROOT, "sharing %s makes a transfer %.1f times as long", port, slowdown);
        }
        return "other sources hardly slow a transfer; its busiest port is " + port;
    }

    /** Tells whether a class stalls much, or would if each frame that a queue drops cost a timeout. */
    private boolean overflows(int k) {
        SourceClass sources = group.classes.get(k);
        double kept = means.get(OfSender.DELIVERED_BPS, k) / means.get(OfSender.SENT_BPS, k);
        double dropped = sources.sizes.meanSegments() * (1 - kept - sources.linkLoss);
        return stalled(k) > NOTABLE_STALL
                || Math.min(1, dropped) * sources.tcp.rtoSeconds()
                        > means.cycle(k).transferSeconds();
    }

    /** Returns the part of a class's transfer time that is a stall. */
    private double stalled(int k) {
        return means.cycle(k).stalledSeconds() / means.cycle(k).transferSeconds();
    }

    Remark ofSteadyFlow(int index) {
        int flow = group.steadyFlows[index];
        String when = group.classes.isEmpty() ? "" : "at the mean load of the ON/OFF sources, ";
        boolean hit = !overflowing.isEmpty()
                && Group.dataPorts(group.flows().get(flow)).anyMatch(overflowing::get);
        return new Remark(
                when + combinations.solver.explanation(flow),
                hit
                        ? "short flows overflow a queue on its path, and what it loses in those bursts is left out"
                        : combinations.solver.caveat(flow));
    }

    static String percent(double part) {
        return String.format(
                Locale.ROOT, part < 0.095 || (part > 0.99 && part < 0.9995) ? "%.1f%%" : "%.0f%%", 100 * part);
    }

    /** What a result says of one flow. */
    record Remark(String explanation, String caveat) {}
}
