package flowgauge.report;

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
        String name = subject.isEmpty() ? engine : subject + ", " + engine;
        return new Series(
                name,
                style(subjects.size() == 1 ? palette.colour(engine) : Style.colour(subjects.indexOf(subject)), engine),
                points);
    }

    List<XyChart.Key> legend() {
        List<XyChart.Key> keys = new ArrayList<>();
        for (int i = 0; subjects.size() > 1 && i < subjects.size(); i++) {
            keys.add(new XyChart.Key(subjects.get(i), Style.block(i)));
        }
        for (String engine : engines) {
            keys.add(new XyChart.Key(
                    engine, style(subjects.size() == 1 ? palette.colour(engine) : Style.NEUTRAL, engine)));
        }
        return keys;
    }

    private Style style(Color colour, String engine) {
        return references.contains(engine)
                ? new Style(colour, Style.NONE, references.indexOf(engine))
                : new Style(colour, palette.number(engine), Style.NONE);
    }
}
