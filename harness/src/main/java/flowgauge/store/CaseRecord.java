package flowgauge.store;

import flowgauge.compare.Comparison;
import flowgauge.scenario.RunSettings;
import java.util.List;

/**
 * One scenario of a run.
 *
 * @param name its name, unique in the run
 * @param group the suite's group that it belongs to, or empty
 * @param folder its folder's name below {@code cases/}, which is also safe as a file name or an HTML id
 * @param command a shell command that reruns it from inside the run folder
 * @param sweep where it lies in its group's sweep, one point for each swept parameter, in the suite's order
 * @param run its times and first seed
 */
public record CaseRecord(
        String name,
        String group,
        String folder,
        String command,
        List<SweepPoint> sweep,
        RunSettings run,
        List<Comparison> comparisons) {}
