package flowgauge.importer;

import flowgauge.importer.Attributes.Value;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SpeedLabel.Speed;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.option.LinkValues;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the rate, delay, loss and weight of each edge from its attributes, and failing those from its labels. */
final class EdgeReader {
    /** Stands in for a weight of zero, which routing does not take. */
    private static final double LEAST_WEIGHT = 1e-6;

    /** A label rounds: an OC-48 is called 2.5 Gb/s. */
    private static final double ROUNDING = 0.05;

    private record Labelled(Node label, Speed speed) {}

    private final Notes notes;
    private final List<Edge> edges = new ArrayList<>();
    private final Map<String, Optional<Speed>> speeds = new HashMap<>();

    /** The edges whose rate is a label's, by index. They wait, as a later edge may show what the file means by GB/s. */
    private final Map<Integer, Labelled> labelled = new LinkedHashMap<>();

    private boolean bytesMeanBits;

    EdgeReader(Notes notes) {
        this.notes = notes;
    }

    int count() {
        return edges.size();
    }

    void add(int from, int to, Attributes attributes) {
        Double bps = rateBps(attributes);
        Double seconds = quantity(attributes, Meaning.DELAY, Measure.DELAY);
        Double kilometres = seconds == null ? quantity(attributes, Meaning.LENGTH, Measure.LENGTH) : null;
        Double loss = quantity(attributes, Meaning.LOSS, Measure.LOSS);
        Value weight = attributes.take(Meaning.WEIGHT);
        if (weight != null && weight.node().number() != 0) {
            notes.add("'" + Spelling.shorten(weight.node().key()) + "' is taken as the cost in routing");
        }
        double cost = weight == null ? 1 : weight.node().number() == 0 ? 0 : LinkValues.weight(weight.node());
        edges.add(new Edge(from, to, bps, seconds, kilometres, loss == null ? 0 : loss, cost));
    }

    List<Edge> edges() {
        labelled.forEach((index, each) -> edges.set(index, edges.get(index).withRate(fromLabel(each))));
        if (edges.stream().anyMatch(edge -> edge.weight() == 0)) {
            boolean all = edges.stream().allMatch(edge -> edge.weight() == 0);
            notes.add(
                    all
                            ? "every routing cost is zero, so a route has the fewest hops"
                            : "a routing cost of zero is raised to 0.000001");
            edges.replaceAll(edge -> edge.weight() == 0 ? edge.withWeight(all ? 1 : LEAST_WEIGHT) : edge);
        }
        return edges;
    }

    private @Nullable Double rateBps(Attributes attributes) {
        Value rate = attributes.take(Meaning.RATE);
        Labelled label = null;
        double bps = 0;
        if (rate != null) {
            attributes.useCopiesOf(rate);
            boolean plain = rate.node().isNumber() || Meaning.RATE.isQuantity(rate.text());
            label = plain ? null : labelled(rate);
            bps = label == null ? attributes.quantity(rate) : 0;
            if (label == null && bps == 0) {
                notes.count("speeds of zero, taken as unknown", rate.node().key());
            }
        }
        for (Value each : attributes.all(Meaning.LABEL)) {
            if (label == null && (label = labelled(each)) != null) {
                attributes.use(each);
            }
        }
        if (rate != null && bps > 0) {
            return LinkValues.rateBps(rate.node(), label == null ? bps : reconcile(bps, label));
        } else if (label != null) {
            labelled.put(edges.size(), label);
        }
        return null;
    }

    private @Nullable Labelled labelled(Value label) {
        return speeds.computeIfAbsent(label.text(), text -> Optional.ofNullable(SpeedLabel.parse(text)))
                .map(speed -> new Labelled(label.node(), speed))
                .orElse(null);
    }

    /** Returns the rate of an edge that has both a number and a label. */
    private double reconcile(double bps, Labelled labelled) {
        Speed speed = labelled.speed;
        String example = labelled.label.text() + " beside " + Unit.RATE.show(bps);
        if (agree(speed.bps(), bps)) {
            return bps;
        } else if (agree(speed.bpsIfBits(), bps)) {
            bytesMeanBits = true;
            return bps;
        } else if (speed.members() > 1 && agree(speed.bpsIfBits() / speed.members(), bps)) {
            notes.count("bundles whose numeric speed is that of one member, given the label's total", example);
            return speed.members() * bps;
        }
        notes.count("labels that contradict the numeric speed, which is kept", example);
        return bps;
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * b;
    }

    private double fromLabel(Labelled labelled) {
        Speed speed = labelled.speed;
        double bps = LinkValues.rateBps(labelled.label, bytesMeanBits ? speed.bpsIfBits() : speed.bps());
        String example = labelled.label.text() + " as " + Unit.RATE.show(bps);
        notes.count("speeds read from a label", example);
        if (speed.bps() != speed.bpsIfBits()) {
            notes.count(
                    bytesMeanBits
                            ? "labels in bytes, read as bits, which the file means where it also has a number"
                            : "labels in bytes, read as written, though maps often write B for bits",
                    example);
        }
        if (speed.vague()) {
            notes.count("labels with a range, a bound or several speeds", example);
        }
        return bps;
    }

    private @Nullable Double quantity(Attributes attributes, Meaning meaning, Measure measure) {
        Value value = attributes.take(meaning);
        Double stated = value == null ? null : attributes.quantity(value);
        for (Value label : attributes.all(Meaning.LABEL)) {
            Double written = LabelValues.find(label.node(), measure);
            if (written != null) {
                attributes.use(label);
                if (stated == null) {
                    notes.count("values of " + measure + " read from a label", label.text());
                    return written;
                } else if (!agree(written, stated)) {
                    notes.count("labels that contradict the numeric " + measure + ", which is kept", label.text());
                }
            }
        }
        return stated;
    }
}
