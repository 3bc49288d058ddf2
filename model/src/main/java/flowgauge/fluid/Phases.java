package flowgauge.fluid;

import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import java.util.SortedSet;
import java.util.TreeSet;

/** The measured time, cut wherever a flow starts or stops. */
public final class Phases {
    /** What a result says if it is a mean over several. */
    public static final String NOTE =
            "starts and stops: the mean of the steady states between them, without the transients";

    private final double[] edges;
    private boolean anyPartTime;

    /** Cuts time evenly instead, if there would be more than {@code most} phases. */
    public Phases(Network network, Run run, int most) {
        SortedSet<Double> changes = new TreeSet<>();
        for (RoutedFlow row : network.flows()) {
            note(row.flow(), run, changes);
        }
        int count = Math.min(changes.size() + 1, most);
        edges = new double[count + 1];
        for (int i = 0; i < count; i++) {
            edges[i] = run.warmupSeconds() + run.durationSeconds() * i / count;
        }
        edges[count] = run.endSeconds();
        if (changes.size() < most) {
            int i = 1;
            for (double time : changes) {
                edges[i++] = time;
            }
        }
    }

    private void note(Flow flow, Run run, SortedSet<Double> changes) {
        if (start(flow) > run.warmupSeconds() || flow.stopSeconds() < run.endSeconds()) {
            anyPartTime = true;
            for (double time : new double[] {start(flow), flow.stopSeconds()}) {
                if (time > run.warmupSeconds() && time < run.endSeconds()) {
                    changes.add(time);
                }
            }
        }
    }

    private static double start(Flow flow) {
        Double start = flow.startSeconds();
        return start == null ? 0 : start;
    }

    public int count() {
        return edges.length - 1;
    }

    /** Tells whether some flow does not run for all of the measured time. */
    public boolean anyPartTime() {
        return anyPartTime;
    }

    public double seconds(int phase) {
        return edges[phase + 1] - edges[phase];
    }

    /** Returns the time for which a flow runs in a phase: all or none of it, unless time is cut evenly. */
    public double secondsOf(Flow flow, int phase) {
        return Math.max(0, Math.min(edges[phase + 1], flow.stopSeconds()) - Math.max(edges[phase], start(flow)));
    }

    public boolean runsInMiddle(Flow flow, int phase) {
        double middle = (edges[phase] + edges[phase + 1]) / 2;
        return start(flow) <= middle && middle < flow.stopSeconds();
    }
}
