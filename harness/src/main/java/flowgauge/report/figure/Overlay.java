package flowgauge.report.figure;

import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/**
 * Styles and a legend for several subjects, such as flows, in several engines. Colour tells the subject; references are
 * marks and models are lines. With a single subject, colour is free to tell the engine, as it does elsewhere.
 */
record Overlay(List<String> subjects, List<String> engines, List<String> references, Palette palette) {
    Series series(String subject, String engine, List<Point> points) {
        int index = subjects.indexOf(subject);
        String name = subject.isEmpty() ? engine : subject + ", " + engine;
        return new Series(name, style(engine, Style.colour(index), index), points);
    }

    List<XyChart.Key> legend() {
        List<XyChart.Key> keys = new ArrayList<>();
        for (int i = 0; subjects.size() > 1 && i < subjects.size(); i++) {
            keys.add(new XyChart.Key(
                    subjects.get(i), references.size() == 1 ? new Style(Style.colour(i), 0, i) : Style.block(i)));
        }
        engines.forEach(engine -> keys.add(new XyChart.Key(engine, style(engine, Style.NEUTRAL, 0))));
        return keys;
    }

    /** With a single reference, the mark is free to tell the subject too, so that marks that coincide still show. */
    private Style style(String engine, Color ofSubject, int subject) {
        Color colour = subjects.size() == 1 ? palette.marks(engine).colour() : ofSubject;
        return references.contains(engine)
                ? new Style(colour, Style.NONE, references.size() == 1 ? subject : references.indexOf(engine))
                : new Style(colour, palette.number(engine), Style.NONE);
    }
}
