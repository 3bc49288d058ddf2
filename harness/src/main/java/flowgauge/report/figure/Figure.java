package flowgauge.report.figure;

import flowgauge.report.chart.Chart;

/**
 * A chart as the report shows it.
 *
 * @param name the safe stem of its files' names, unique in the report
 */
public record Figure(String name, String caption, Chart chart) {}
