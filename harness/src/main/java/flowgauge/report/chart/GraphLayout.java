package flowgauge.report.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * Places the nodes of a network with JGraphT. A radial layout of a breadth-first tree gives a start without crossings,
 * which the forces of Fruchterman and Reingold then even out.
 */
final class GraphLayout {
    private static final double SIDE = 1000;

    /** A round of forces costs the square of the number of nodes, so large networks get fewer rounds. */
    private static final int WORK = 600_000;

    private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    private final Point2D[] places;

    private GraphLayout(GraphChart chart) {
        places = new Point2D[chart.nodes().size()];
        for (int node = 0; node < places.length; node++) {
            graph.addVertex(node);
        }
        chart.arcs().forEach(arc -> graph.addEdge(arc.from(), arc.to()));
        // Unseen edges hold the parts of a split network together, which the forces would drive into the corners.
        new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .filter(part -> !part.contains(0))
                        .forEach(part -> graph.addEdge(
                                0, part.stream().min(Comparator.naturalOrder()).orElseThrow()));
    }

    /** Returns the place of each node within an area. */
    static Point2D[] place(GraphChart chart, Rectangle2D area) {
        GraphLayout layout = new GraphLayout(chart);
        layout.spreadRadially();
        layout.relax();
        layout.layFlat();
        layout.stretch(area);
        return layout.places;
    }

    private BreadthFirstIterator<Integer, DefaultEdge> search(int root, List<Integer> order) {
        BreadthFirstIterator<Integer, DefaultEdge> search = new BreadthFirstIterator<>(graph, root);
        order.clear();
        search.forEachRemaining(order::add);
        return search;
    }

    private void spreadRadially() {
        List<Integer> order = new ArrayList<>();
        search(0, order);
        BreadthFirstIterator<Integer, DefaultEdge> tree = search(order.get(order.size() - 1), order);
        int centre = order.get(order.size() - 1);
        for (int steps = tree.getDepth(centre) / 2; steps > 0; steps--) {
            centre = tree.getParent(centre);
        }
        tree = search(centre, order);
        double[] leaves = new double[places.length];
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            leaves[node] = Math.max(1, leaves[node]);
            if (i > 0) {
                leaves[tree.getParent(node)] += leaves[node];
            }
        }
        double ring = SIDE / 4 / Math.max(1, tree.getDepth(order.get(order.size() - 1)));
        double[] nextLeaf = new double[places.length];
        for (int node : order) {
            if (node != centre) {
                nextLeaf[node] = nextLeaf[tree.getParent(node)];
                nextLeaf[tree.getParent(node)] += leaves[node];
            }
            double angle = 2 * Math.PI * (nextLeaf[node] + leaves[node] / 2) / leaves[centre];
            double radius = ring * tree.getDepth(node);
            places[node] = new Point2D.Double(radius * Math.cos(angle), radius * Math.sin(angle));
        }
    }

    private void relax() {
        int rounds = Math.min(120, WORK / places.length / places.length);
        if (rounds < 10) {
            return;
        }
        // The box is far larger than the layout, whose nodes would otherwise line up along its walls.
        double box = 20 * SIDE;
        LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(box, box));
        FRLayoutAlgorithm2D<Integer, DefaultEdge> forces = new FRLayoutAlgorithm2D<>(
                rounds,
                0.25 * SIDE / box,
                (unused, count) -> (round, all) -> SIDE / 60 * (all - round) / all,
                new Random(1));
        forces.setInitializer(node ->
                org.jgrapht.alg.drawing.model.Point2D.of(box / 2 + places[node].getX(), box / 2 + places[node].getY()));
        forces.layout(graph, model);
        Arrays.setAll(
                places,
                node -> new Point2D.Double(
                        model.get(node).getX(), model.get(node).getY()));
    }

    /** Turns the layout until its principal axis is level, with the first node at the top left. */
    private void layFlat() {
        double meanX =
                Arrays.stream(places).mapToDouble(Point2D::getX).average().orElse(0);
        double meanY =
                Arrays.stream(places).mapToDouble(Point2D::getY).average().orElse(0);
        double covariance = 0;
        double excess = 0;
        for (Point2D place : places) {
            place.setLocation(place.getX() - meanX, place.getY() - meanY);
            covariance += place.getX() * place.getY();
            excess += place.getX() * place.getX() - place.getY() * place.getY();
        }
        double angle = Math.atan2(2 * covariance, excess) / 2;
        for (Point2D p : places) {
            p.setLocation(
                    p.getX() * Math.cos(angle) + p.getY() * Math.sin(angle),
                    p.getY() * Math.cos(angle) - p.getX() * Math.sin(angle));
        }
        int flipX = places[0].getX() > 0 ? -1 : 1;
        int flipY = places[0].getY() > 0 ? -1 : 1;
        for (Point2D p : places) {
            p.setLocation(flipX * p.getX(), flipY * p.getY());
        }
    }

    private void stretch(Rectangle2D area) {
        DoubleSummaryStatistics xs =
                Arrays.stream(places).mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics ys =
                Arrays.stream(places).mapToDouble(Point2D::getY).summaryStatistics();
        double across = area.getWidth() / Math.max(1e-9, xs.getMax() - xs.getMin());
        // A chain stays flat instead of having its small wiggles blown up.
        double down = Math.min(1.6 * across, area.getHeight() / Math.max(1e-9, ys.getMax() - ys.getMin()));
        for (Point2D p : places) {
            p.setLocation(
                    area.getCenterX() + across * (p.getX() - (xs.getMin() + xs.getMax()) / 2),
                    area.getCenterY() + down * (p.getY() - (ys.getMin() + ys.getMax()) / 2));
        }
    }
}
