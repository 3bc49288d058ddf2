package flowgauge.report.figure;

import java.util.List;

/**
 * A figure that has been written.
 *
 * @param path its files' path from the report, without the format
 * @param svg the picture, or empty if it could not be drawn
 */
public record Plot(String path, String title, String caption, String svg, List<String> formats) {}
