package flowgauge.report;

import flowgauge.compare.Comparison;
import flowgauge.report.drawing.Format;
import flowgauge.report.drawing.Typeface;
import flowgauge.report.figure.AccuracyFigures;
import flowgauge.report.figure.CaseFigures;
import flowgauge.report.figure.Gallery;
import flowgauge.report.figure.GroupFigures;
import flowgauge.report.figure.HistoryFigures;
import flowgauge.report.figure.Palette;
import flowgauge.report.figure.Plot;
import flowgauge.report.figure.TransferFigures;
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
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Writes {@code report.html} and {@code plots/} from stored runs. */
public final class Report {
    public static final String FILE = "report.html";

    /** The number of cases that get plots of their own, unless the caller asks for another. */
    public static final int PLOTTED_CASES = 40;

    /** Each thread holds a case in memory. */
    private static final int MOST_THREADS = 4;

    private final RunFolder folder;
    private final Path out;
    private final Path draft;
    private final int plottedCases;
    private final Gallery gallery;
    private final Palette palette;
    private final Parallel parallel =
            new Parallel(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), 8 * MOST_THREADS);

    private Report(RunFolder folder, Path out, Path draft, Plots plots) throws IOException {
        this.folder = folder;
        this.out = out;
        this.draft = draft;
        plottedCases = plots.cases();
        gallery = new Gallery(draft, plots.formats());
        palette = new Palette(folder.run().comparisons());
    }

    /**
     * Which plots to write.
     *
     * @param cases the most cases that get plots of their own; the worst of each group come first
     */
    public record Plots(int cases, Set<Format> formats) {}

    /** Loads the templates and the font, which is most of a small report's time. */
    public static void prepare() {
        try {
            Html.prepare();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Typeface.problem();
    }

    /**
     * Reports the newest run in full, and with several runs their history too.
     *
     * @param out the folder in which the report will be read, from which its links start
     * @param draft the folder to write into, which may be the same
     * @return warnings for the user, such as that this machine cannot draw
     */
    public static List<String> write(List<RunFolder> runs, Path out, Path draft, Plots plots) throws IOException {
        if (runs.isEmpty() || plots.cases() < 0) {
            throw new IllegalArgumentException("a report needs a run, and cannot plot fewer than no cases");
        }
        List<RunFolder> ordered = runs.stream()
                .sorted(Comparator.comparing(each -> each.run().started()))
                .toList();
        try {
            return new Report(ordered.get(ordered.size() - 1), out, draft, plots)
                    .write(new History(ordered.stream().map(RunFolder::run).toList()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the report was interrupted");
        }
    }

    private List<String> write(History history) throws IOException, InterruptedException {
        RunRecord run = folder.run();
        List<String> plotted = worstOfEachGroup(run);
        CasePages pages = new CasePages(folder, out);
        Survey survey = new Survey();
        List<View.Section> sections = new ArrayList<>();
        NavigableMap<Integer, List<Plot>> transfers = new TreeMap<>();
        parallel.map(run.cases(), record -> finish(record, plotted.indexOf(record.folder()), pages), finished -> {
            sections.add(finished.section());
            survey.add(finished.part());
            if (!finished.transfers().isEmpty()) {
                transfers.put(finished.rank(), finished.transfers());
            }
        });
        GroupFigures groups = new GroupFigures(survey, palette);
        View.Plots plots = new View.Plots(
                gallery.add(new AccuracyFigures(survey, palette).all()),
                transfers.isEmpty() ? List.of() : transfers.firstEntry().getValue(),
                gallery.add(groups.all()),
                groups.leftOut(),
                gallery.add(new HistoryFigures(history).all()),
                plotted.size(),
                (int) run.cases().stream().filter(StoredCase::hasFigures).count());
        List<String> warnings = gallery.finish();
        Html.writePage(new Overview(run, survey).page(history, plots, sections, warnings), draft.resolve(FILE));
        return warnings;
    }

    /** Takes the case's rank among those with plots, or -1. */
    private Finished finish(CaseRecord record, int rank, CasePages pages) throws IOException {
        StoredCase stored = StoredCase.read(folder, record);
        List<Plot> transfers = rank < 0 ? List.of() : gallery.add(new TransferFigures(stored, palette).all());
        List<Plot> plots = new ArrayList<>(transfers);
        plots.addAll(rank < 0 ? List.of() : gallery.add(new CaseFigures(stored, palette).all()));
        return new Finished(rank, pages.section(stored, plots, rank >= 0), new Survey.Part(stored), transfers);
    }

    /** Returns the folders of each group's worst case, then of each one's second worst, and so on. */
    private List<String> worstOfEachGroup(RunRecord run) {
        Comparator<Comparison> order = Overview.worstFirst(run.judgements());
        List<CaseRecord> worstFirst = run.cases().stream()
                .filter(StoredCase::hasFigures)
                .sorted(Comparator.comparing(each -> Collections.min(each.comparisons(), order), order))
                .toList();
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Integer> ranks = new HashMap<>();
        worstFirst.forEach(each -> ranks.put(each.folder(), seen.merge(each.group(), 1, Integer::sum)));
        return worstFirst.stream()
                .map(CaseRecord::folder)
                .sorted(Comparator.comparingInt(each -> ranks.getOrDefault(each, 0)))
                .limit(plottedCases)
                .toList();
    }

    private record Finished(int rank, View.Section section, Survey.Part part, List<Plot> transfers) {}
}
