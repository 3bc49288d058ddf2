package flowgauge.importer;

import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.option.LinkValues;
import flowgauge.table.Column;
import flowgauge.units.Unit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Understands the attributes of a node or an edge, which have the same names in graph files and link lists. */
final class Attributes {
    private static final String ZOO_RATE = "linkspeedraw";
    private static final List<String> RATE = List.of(
            ZOO_RATE,
            "rate",
            "speed",
            "capacity",
            "bandwidth",
            "bw",
            "link speed",
            "link rate",
            "datarate",
            "data rate");
    private static final List<String> LABEL = List.of("linklabel", "label", "linktype", "type", "link type");
    private static final List<String> DELAY = List.of("delay", "latency", "link delay", "propagation delay");
    private static final List<String> LENGTH = List.of("dist", "distance", "length", "km");
    private static final List<String> LOSS = List.of("loss");
    private static final List<String> WEIGHT = List.of("weight", "cost", "metric");

    /** Every attribute of an edge that means something here. */
    static final List<String> OF_EDGE = Stream.of(RATE, LABEL, DELAY, LENGTH, LOSS, WEIGHT)
            .flatMap(List::stream)
            .toList();

    /** The units that options give to bare numbers; empty where none does. */
    record Units(String rate, String delay) {}

    private final Map<String, Column> columns;
    private final Function<Column, @Nullable Node> values;
    private final Notes notes;

    /**
     * Views one node or edge.
     *
     * @param columns the attributes that it may have, by name
     * @param values gives its value of one, or null
     */
    Attributes(Map<String, Column> columns, Function<Column, @Nullable Node> values, Notes notes) {
        this.columns = columns;
        this.values = values;
        this.notes = notes;
    }

    Site site(String id) {
        Value label = first(List.of("label", "name"));
        return new Site(id, label == null ? "" : label.node.text(), position());
    }

    private @Nullable Position position() {
        Value latitude = first(List.of("latitude", "lat"));
        Value longitude = first(List.of("longitude", "lon", "lng", "long"));
        if (latitude == null || longitude == null) {
            return null;
        }
        if (latitude.node.isNumber()
                && longitude.node.isNumber()
                && Math.abs(latitude.node.number()) <= 90
                && Math.abs(longitude.node.number()) <= 360) {
            return new Position(latitude.node.number(), longitude.node.number());
        }
        notes.count("coordinates that are not degrees, ignored", latitude.node.text() + " " + longitude.node.text());
        return null;
    }

    Edge edge(int from, int to, Units units) {
        return new Edge(from, to, rateBps(units), delaySeconds(units), loss(), weight());
    }

    private @Nullable Double rateBps(Units units) {
        Value rate = first(RATE);
        if (rate != null) {
            Double named = Unit.RATE.reads(rate.node.text()) ? null : fromLabel(rate.node);
            String unit = rate.column.name().equals(ZOO_RATE) ? "bps" : units.rate;
            double bps = named != null ? named : rate.quantity(Unit.RATE, unit, "--unit Mbps");
            if (bps > 0) {
                return LinkValues.rateBps(rate.node, bps);
            }
            notes.count("speeds of zero, taken as unknown", rate.column.heading());
        }
        for (String name : LABEL) {
            Value label = first(List.of(name));
            Double bps = label == null ? null : fromLabel(label.node);
            if (bps != null) {
                return bps;
            }
        }
        return null;
    }

    private @Nullable Double fromLabel(Node label) {
        Double bps = SpeedLabel.parse(label.text());
        if (bps != null) {
            LinkValues.rateBps(label, bps);
            notes.count("speeds read from a label", label.text() + " as " + Unit.RATE.show(bps));
        }
        return bps;
    }

    private @Nullable Double delaySeconds(Units units) {
        Value delay = first(DELAY);
        if (delay != null) {
            return LinkValues.delaySeconds(delay.node, delay.quantity(Unit.TIME, units.delay, "--delay-unit ms"));
        }
        Value length = first(LENGTH);
        if (length == null) {
            return null;
        }
        String number = length.node.text().replaceFirst("(?i)\\h?km$", "");
        Node kilometres = length.node.withText(number);
        if (!List.of("", "km", "KM", "Km").contains(length.column.unit()) || !kilometres.isNumber()) {
            throw length.node.error("must be a number of kilometres; convert it, or give a delay instead");
        }
        notes.count("delays from a length, at 200 km a millisecond", number + " km");
        return LinkValues.delaySeconds(length.node, Wiring.tidy(Position.fibreSeconds(kilometres.number())));
    }

    private double loss() {
        Value loss = first(LOSS);
        if (loss == null) {
            return 0;
        }
        String text = loss.node.text();
        boolean percent = text.endsWith("%") || loss.column.unit().equals("%");
        double probability =
                Wiring.tidy(loss.node.withText(text.replace("%", "").strip()).number() / (percent ? 100 : 1));
        return LinkValues.loss(loss.node, probability);
    }

    private double weight() {
        Value weight = first(WEIGHT);
        if (weight == null) {
            return 1;
        }
        notes.add("'" + Spelling.shorten(weight.column.heading()) + "' is taken as the cost in routing");
        return LinkValues.weight(weight.node);
    }

    private @Nullable Value first(List<String> names) {
        for (String name : names) {
            Column column = columns.get(name);
            Node node = column == null ? null : values.apply(column);
            if (column != null && node != null) {
                return new Value(column, node);
            }
        }
        return null;
    }

    private record Value(Column column, Node node) {
        double quantity(Unit unit, String optionUnit, String optionExample) {
            String symbol = column.unit().isEmpty() ? optionUnit : column.unit();
            return node.quantity(unit, symbol, "write one, or give an option like " + optionExample);
        }
    }
}
