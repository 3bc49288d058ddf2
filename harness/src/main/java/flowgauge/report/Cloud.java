package flowgauge.report;

import flowgauge.report.chart.Series.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The points of a scatter plot on log axes, in bounded memory. Beyond {@link #MOST} points it keeps one for each cell of
 * a grid, the furthest from the diagonal. That thins the crowd and loses no outlier, as a random sample would.
 */
final class Cloud {
    static final int MOST = 1500;

    private Map<Cell, Point> cells = new LinkedHashMap<>();
    private double cellWidth;
    private int offered;

    void add(Point point) {
        offered++;
        put(point);
        while (cells.size() > MOST) {
            List<Point> kept = points();
            cellWidth = cellWidth == 0 ? 0.002 : cellWidth * Math.sqrt(2);
            cells = new LinkedHashMap<>();
            kept.forEach(this::put);
        }
    }

    List<Point> points() {
        return List.copyOf(cells.values());
    }

    boolean isThinned() {
        return offered > MOST;
    }

    private void put(Point point) {
        Cell cell = cellWidth == 0 ? new Cell(offered, 0) : new Cell(index(point.x()), index(point.y()));
        cells.merge(cell, point, (old, other) -> offDiagonal(other) > offDiagonal(old) ? other : old);
    }

    private long index(double value) {
        return (long) Math.floor(Math.log(value) / cellWidth);
    }

    private static double offDiagonal(Point point) {
        return Math.abs(Math.log(point.y() / point.x()));
    }

    private record Cell(long column, long row) {}
}
