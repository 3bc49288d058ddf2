package flowgauge.campaign;

import flowgauge.engine.Engine;
import flowgauge.engine.Run;
import flowgauge.generate.Workload;
import flowgauge.routing.Network;
import flowgauge.runner.Job;
import flowgauge.units.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one simulator run is expected to take.
 *
 * @param label the case, engine and seed, for people
 * @param seconds a rough guess of its time on the clock
 */
public record Effort(String label, Run run, double seconds, double cores) {
    static Effort of(String label, Engine engine, Network network, Run run) {
        double cores = engine.cores(network);
        double computing = Workload.frameHopsPerSecond(network) * run.endSeconds() * engine.secondsPerFrameHop();
        // Only a run in real time leaves part of its core idle.
        return new Effort(label, run, cores < 1 ? Math.max(computing, run.endSeconds()) : computing, cores);
    }

    static Effort of(Job job) {
        return new Effort(job.label(), job.run(), job.expectedSeconds(), job.cores());
    }

    /** Returns how long some runs should take on so many cores. */
    public static double total(List<Effort> runs, int cores) {
        return Math.max(
                runs.stream().mapToDouble(Effort::seconds).max().orElse(0),
                runs.stream().mapToDouble(each -> each.seconds * each.cores).sum() / cores);
    }

    /** Returns a warning if any of the runs is expected to outlast its timeout. */
    public static Optional<String> overrun(List<Effort> runs) {
        List<Effort> late = runs.stream()
                .filter(each -> each.seconds > each.run.timeoutSeconds())
                .toList();
        return late.stream()
                .max(Comparator.comparingDouble(Effort::seconds))
                .map(longest -> longest.label + " should take roughly " + Progress.clock(longest.seconds)
                        + ", past the --timeout of " + Unit.TIME.show(longest.run.timeoutSeconds())
                        + (late.size() > 1 ? ", as should " + (late.size() - 1) + " more" : "")
                        + "; raise --timeout or shorten --duration");
    }
}
