package flowgauge.suite;

import flowgauge.routing.Network;
import flowgauge.store.SweepPoint;
import java.util.List;
import java.util.function.Supplier;

/**
 * One scenario to validate.
 *
 * @param group the suite's group, or empty for a scenario that was named by itself
 * @param network makes the scenario, under the name that the case should have
 */
public record Case(String group, List<SweepPoint> sweep, Terms terms, Supplier<Network> network) {}
