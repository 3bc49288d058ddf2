package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.util.ArrayList;
import java.util.List;

/** A network, with each direction of a link as wide as its load. */
public record GraphChart(String title, List<Node> nodes, List<Arc> arcs) implements Chart {
    @Override
    public Drawing draw() {
        return new GraphPainter(this).draw();
    }

    @Override
    public List<List<Object>> table() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("from", "to", "load_bps", "utilisation", "bottleneck"));
        for (Arc arc : arcs) {
            String from = nodes.get(arc.from()).name();
            String to = nodes.get(arc.to()).name();
            rows.add(List.of(from, to, arc.loadBps(), arc.utilisation(), Boolean.toString(arc.bottleneck())));
        }
        return rows;
    }

    /** A host or a switch. */
    public record Node(String name, boolean host) {}

    /** One direction of a link, between the nodes with two indexes. */
    public record Arc(int from, int to, double loadBps, double utilisation, boolean bottleneck) {}
}
