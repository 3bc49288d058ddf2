package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.util.List;

/** A plot and the figures behind it. */
public sealed interface Chart permits XyChart, BarChart, BoxChart, GraphChart {
    String title();

    /** Lays it out. This alone needs fonts. */
    Drawing draw();

    /** Returns its data in base units, headers first. A cell is a string or a number, which is NaN if it is absent. */
    List<List<Object>> table();
}
