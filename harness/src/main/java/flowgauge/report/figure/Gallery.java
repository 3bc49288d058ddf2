package flowgauge.report.figure;

import flowgauge.files.AtomicFile;
import flowgauge.files.Csv;
import flowgauge.report.drawing.Drawing;
import flowgauge.report.drawing.Format;
import flowgauge.report.drawing.Typeface;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** The {@code plots/} folder: each plot with its data, and an index. Any thread may add to it. */
public final class Gallery {
    private static final String FOLDER = "plots";
    private static final String INDEX = "index.csv";
    private static final List<String> HEADER = List.of("plot", "title", "caption");

    private final Path folder;
    private final List<Format> extra;
    private final Map<String, List<String>> index = new ConcurrentSkipListMap<>();
    private final Set<String> failures = new ConcurrentSkipListSet<>();
    private final Optional<String> fontProblem = Typeface.problem();

    /** SVG is written whatever the formats, since the page needs it. */
    public Gallery(Path out, Set<Format> formats) throws IOException {
        folder = Files.createDirectories(out.resolve(FOLDER));
        extra = formats.stream().filter(format -> format != Format.SVG).sorted().toList();
    }

    /** Writes some figures' files, on all cores. */
    public List<Plot> add(List<Figure> figures) throws IOException {
        try {
            return figures.parallelStream().map(this::addUnchecked).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Plot addUnchecked(Figure figure) {
        try {
            return add(figure);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where Java cannot draw text, a figure's data alone is written. */
    private Plot add(Figure figure) throws IOException {
        String name = figure.name();
        String title = Typeface.printable(figure.chart().title());
        index.put(name, List.of(name, title, Typeface.printable(figure.caption())));
        List<List<Object>> table = figure.chart().table();
        try (Csv csv = Csv.create(
                folder.resolve(name + ".csv"),
                table.get(0).stream().map(Object::toString).toList())) {
            for (List<Object> row : table.subList(1, table.size())) {
                csv.row(row);
            }
        }
        String svg = fontProblem.isPresent() ? "" : draw(figure);
        List<String> files = new ArrayList<>();
        if (!svg.isEmpty()) {
            Stream.concat(Stream.of(Format.SVG), extra.stream()).forEach(format -> files.add(format.toString()));
        }
        files.add("csv");
        return new Plot(FOLDER + "/" + name, title, figure.caption(), svg, files);
    }

    /** Returns the SVG, or nothing: one plot that fails must not cost a night's run its report and its exit code. */
    private String draw(Figure figure) throws IOException {
        try {
            Drawing drawing = figure.chart().draw();
            String svg = drawing.svg();
            AtomicFile.write(folder.resolve(figure.name() + ".svg"), svg);
            for (Format format : extra) {
                format.write(drawing, folder.resolve(figure.name() + "." + format));
            }
            return svg;
        } catch (RuntimeException e) {
            failures.add("the plot " + figure.name() + " could not be drawn (" + e
                    + "); please report it with its CSV file");
            return "";
        }
    }

    /** Writes the index, and returns what the user should know. */
    public List<String> finish() throws IOException {
        try (Csv csv = Csv.create(folder.resolve(INDEX), HEADER)) {
            for (List<String> row : index.values()) {
                csv.row(row);
            }
        }
        Stream<String> noFonts = fontProblem.stream()
                .map(problem -> "the report has no pictures, only their data, because " + problem
                        + ", then run 'flowgauge report' on this run");
        return Stream.concat(noFonts, failures.stream()).toList();
    }
}
