package flowgauge.routing;

import flowgauge.scenario.Flow;
import java.util.List;

/**
 * A flow as one receiver sees it, and so one row of a result. A multicast flow gives one for each receiver, next to
 * each other and named {@code flow@receiver}; their routes form a tree.
 *
 * @param flowIndex the flow's index in the scenario
 * @param from the index of the sending host
 * @param to the index of the receiving host
 */
public record RoutedFlow(String name, Flow flow, int flowIndex, int from, int to, List<Route> routes) {
    public RoutedFlow {
        routes = List.copyOf(routes);
    }
}
