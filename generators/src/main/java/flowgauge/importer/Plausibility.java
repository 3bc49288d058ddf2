package flowgauge.importer;

import flowgauge.importer.SiteGraph.Edge;
import flowgauge.units.Unit;
import java.util.List;
import java.util.Locale;

/** Warns of values that are more likely a wrong unit than a real link. */
final class Plausibility {
    private static final double VACUUM_KM_PER_SECOND = 299_792.458;

    /** Coordinates are rounded, often to a city's centre. */
    private static final double COORDINATE_ERROR = 0.1;

    /** A cable may wind this many times as far as the great circle, and this far within one town. */
    private static final double DETOUR = 4;

    private static final double TOWN_KM = 30;
    private static final double HEAVY_LOSS = 0.1;

    /** A geostationary hop takes a quarter of a second. */
    private static final double LONG_SECONDS = 1;

    private static final double SLOW_BPS = 9600;
    private static final double FAST_BPS = 1e13;

    private Plausibility() {}

    static void check(SiteGraph graph, List<String> names, Notes notes) {
        for (Edge edge : graph.edges()) {
            String link = " on " + names.get(edge.from()) + " - " + names.get(edge.to());
            Double apart = graph.kilometresApart(edge);
            Double seconds = edge.delaySeconds();
            Double length = edge.kilometres();
            Double bps = edge.rateBps();
            double leastKm = apart == null ? 0 : apart * (1 - COORDINATE_ERROR);
            if (apart != null && seconds != null && seconds * VACUUM_KM_PER_SECOND < leastKm) {
                notes.count(
                        "warning: delays shorter than light needs between the coordinates; check their unit",
                        Unit.TIME.show(seconds) + " for " + km(apart) + link);
            }
            if (apart != null && length != null && (length < leastKm - 1 || length > DETOUR * apart + TOWN_KM)) {
                notes.count(
                        "warning: lengths far from the distance between the coordinates; check their unit",
                        km(length) + " for " + km(apart) + link);
            }
            double delay = seconds != null ? seconds : length != null ? Position.fibreSeconds(length) : 0;
            if (delay >= LONG_SECONDS) {
                notes.count("warning: delays of a second or more; check their unit", Unit.TIME.show(delay) + link);
            }
            if (bps != null && (bps < SLOW_BPS || bps > FAST_BPS)) {
                notes.count(
                        "warning: rates below 9.6kbps or above 10Tbps; check their unit", Unit.RATE.show(bps) + link);
            }
            if (edge.loss() >= HEAVY_LOSS) {
                notes.count(
                        "warning: losses of 10% or more; Mininet writes 0.5 for 0.5%, which needs --loss-unit percent",
                        String.format(Locale.ROOT, "%.0f%%", 100 * edge.loss()) + link);
            }
        }
    }

    private static String km(double kilometres) {
        return String.format(Locale.ROOT, kilometres < 10 ? "%.1f km" : "%.0f km", kilometres);
    }
}
