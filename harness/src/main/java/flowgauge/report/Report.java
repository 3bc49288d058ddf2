package flowgauge.report;

import flowgauge.compare.Comparison;
import flowgauge.report.figure.AccuracyFigures;
import flowgauge.report.figure.CaseFigures;
import flowgauge.report.figure.Figure;
import flowgauge.report.figure.Gallery;
import flowgauge.report.figure.GroupFigures;
import flowgauge.report.figure.HistoryFigures;
import flowgauge.report.figure.Palette;
import flowgauge.report.figure.Plot;
import flowgauge.report.page.CasePages;
import flowgauge.report.page.Html;
import flowgauge.report.page.Overview;
import flowgauge.report.page.View;
import flowgauge.report.survey.History;
import flowgauge.report.survey.StoredCase;
import flowgauge.report.survey.Survey;
import flowgauge.runner.Parallel;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import flowgauge.store.RunRecord;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes {@code report.html} and {@code plots/} from stored runs. */
public final class Report {
    public static final String FILE = "report.html";

    /** The number of cases that get plots of their own, unless the caller asks for another. */
    public static final int PLOTTED_CASES = 40;

    /** Each thread holds a case in memory. */
    private static final int MOST_THREADS = 4;

    private final RunFolder folder;
    private final Path out;
    private final Gallery gallery;
    private final Palette palette;
    private final Parallel parallel =
            new Parallel(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), 8 * MOST_THREADS);

    private Report(RunFolder folder, Path out) throws IOException {
        this.folder = folder;
        this.out = out;
        gallery = Gallery.open(out);
        palette = new Palette(folder.run().comparisons());
    }

    /**
     * Reports the newest run in full, and with several runs their history too.
     *
     * @param plottedCases the most cases that get plots of their own; the worst of each group come first
     * @return warnings for the user, such as that this machine cannot draw
     */
    public static List<String> write(List<RunFolder> runs, Path out, int plottedCases) throws IOException {
        if (runs.isEmpty() || plottedCases < 0) {
            throw new IllegalArgumentException("a report needs a run, and cannot plot fewer than no cases");
        }
        // Without this, a DISPLAY that is set but dead would stop all drawing.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        List<RunFolder> ordered = runs.stream()
                .sorted(Comparator.comparing(each -> each.run().started()))
                .toList();
        try {
            return new Report(ordered.get(ordered.size() - 1), out)
                    .write(new History(ordered.stream().map(RunFolder::run).toList()), plottedCases);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the report was interrupted");
        }
    }

    private List<String> write(History history, int plottedCases) throws IOException, InterruptedException {
        RunRecord run = folder.run();
        Set<String> plotted = worstOfEachGroup(run.cases(), plottedCases);
        CasePages pages = new CasePages(folder, out);
        Survey survey = new Survey();
        List<View.Section> sections = new ArrayList<>();
        parallel.map(
                run.cases(),
                record -> {
                    StoredCase stored = StoredCase.read(folder, record);
                    boolean plot = plotted.contains(record.folder());
                    List<Plot> plots = new ArrayList<>();
                    for (Figure figure : plot ? new CaseFigures(stored, palette).all() : List.<Figure>of()) {
                        plots.add(gallery.add(figure));
                    }
                    return new Finished(pages.section(stored, plots, plot), Survey.part(stored));
                },
                finished -> {
                    sections.add(finished.section());
                    survey.add(finished.part());
                });
        GroupFigures groups = new GroupFigures(survey, palette);
        View.Plots plots = new View.Plots(
                draw(new AccuracyFigures(survey, palette).all()),
                draw(groups.all()),
                groups.leftOut(),
                draw(new HistoryFigures(history).all()),
                plotted.size(),
                (int) run.cases().stream().filter(StoredCase::hasFigures).count());
        List<String> warnings = gallery.finish();
        Html.writePage(new Overview(run, survey).page(history, plots, sections, warnings), out.resolve(FILE));
        return warnings;
    }

    private List<Plot> draw(List<Figure> figures) throws IOException, InterruptedException {
        List<Plot> plots = new ArrayList<>();
        parallel.map(figures, gallery::add, plots::add);
        return plots;
    }

    /** Returns the folders of each group's worst case, then of each one's second worst, and so on. */
    private static Set<String> worstOfEachGroup(List<CaseRecord> cases, int most) {
        List<CaseRecord> worstFirst = cases.stream()
                .filter(StoredCase::hasFigures)
                .sorted(Comparator.comparingDouble(Report::worstError).reversed())
                .toList();
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Integer> ranks = new HashMap<>();
        worstFirst.forEach(each -> ranks.put(each.folder(), seen.merge(each.group(), 1, Integer::sum)));
        return worstFirst.stream()
                .map(CaseRecord::folder)
                .sorted(Comparator.comparingInt(each -> ranks.getOrDefault(each, 0)))
                .limit(most)
                .collect(Collectors.toSet());
    }

    private static double worstError(CaseRecord record) {
        return record.comparisons().stream()
                .filter(each -> each.verdict().hasFigures())
                .mapToDouble(Comparison::maxLogError)
                .max()
                .orElse(0);
    }

    private record Finished(View.Section section, Survey.Part part) {}
}
