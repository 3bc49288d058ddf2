package flowgauge.report.figure;

import flowgauge.compare.Comparison;
import flowgauge.report.chart.Style;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** Gives each engine one look throughout a report: grey for the first reference, and a colour for every other. */
public final class Palette {
    private static final int SQUARE = 2;

    private final List<String> coloured;

    public Palette(List<Comparison> comparisons) {
        Stream<String> models = comparisons.stream().map(Comparison::model);
        Stream<String> references =
                comparisons.stream().map(Comparison::reference).distinct();
        coloured = Stream.concat(models, references.skip(1)).distinct().toList();
    }

    /** Returns an engine's number, which picks its dash and mark. */
    int number(String engine) {
        return Math.max(0, coloured.indexOf(engine));
    }

    Color colour(String engine) {
        return coloured.contains(engine) ? Style.colour(number(engine)) : new Color(0x929ca6);
    }

    Style line(String engine) {
        return new Style(colour(engine), number(engine), Style.NONE);
    }

    Style markedLine(String engine) {
        return new Style(marks(engine).colour(), number(engine), marks(engine).mark());
    }

    Style marks(String engine) {
        return coloured.contains(engine)
                ? new Style(colour(engine), Style.NONE, number(engine))
                : new Style(Style.NEUTRAL, Style.NONE, SQUARE);
    }
}
