package flowgauge.output;

import flowgauge.campaign.Effort;
import flowgauge.campaign.Plan;
import flowgauge.campaign.Progress;
import java.io.PrintWriter;
import java.util.List;

/** Lists what a validation would simulate. */
public final class DryRun {
    private DryRun() {}

    public static void print(List<Plan.Line> lines, int jobs, PrintWriter out) {
        TextTable table = new TextTable("case", "engine", "runs", "cached", "note");
        for (Plan.Line line : lines) {
            boolean simulated = line.runs() > 0;
            table.row(
                    line.scenario(),
                    line.engine(),
                    simulated ? line.runs() : "",
                    simulated ? line.runs() - line.missing().size() : "",
                    line.obstacle());
        }
        table.print(out);
        out.println();
        List<Effort> missing =
                lines.stream().flatMap(line -> line.missing().stream()).toList();
        int runs = lines.stream().mapToInt(Plan.Line::runs).sum();
        double seconds = Effort.total(missing, jobs);
        out.println(
                Words.count(lines.stream().map(Plan.Line::scenario).distinct().count(), "case") + ", "
                        + Words.count(runs, "simulator run") + ", "
                        + (runs - missing.size()) + " cached."
                        + (seconds < 1 ? "" : " The rest should take roughly " + Progress.clock(seconds) + "."));
        Effort.overrun(missing).ifPresent(warning -> out.println("Warning: " + warning + "."));
    }
}
