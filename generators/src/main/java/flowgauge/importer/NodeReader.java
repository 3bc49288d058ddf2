package flowgauge.importer;

import flowgauge.importer.Attributes.Value;
import flowgauge.importer.SiteGraph.Kind;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.Node;
import flowgauge.option.LinkValues;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the name, kind and place of each node from its attributes. */
final class NodeReader {
    private static final Pattern HOST =
            Pattern.compile("(end)?host|server|client|pc|computer|workstation|endpoint|endsystem");
    private static final Pattern SWITCH =
            Pattern.compile(".*(switch|router)|bridge|tor|leaf|spine|core|agg(regation)?|edge");
    private static final Pattern YES = Pattern.compile("(?i)true|yes|1");

    private final Notes notes;
    private final List<Site> sites = new ArrayList<>();
    private boolean xyMayBeDegrees;
    private boolean xyAreDegrees = true;

    NodeReader(Notes notes) {
        this.notes = notes;
    }

    /** Takes x and y for longitude and latitude, unless any is out of range. Elsewhere they are a drawing's. */
    void readXyAsDegrees() {
        xyMayBeDegrees = true;
    }

    void add(String id, Attributes attributes) {
        sites.add(new Site(
                id,
                name(attributes),
                kind(attributes),
                position(attributes),
                hostBps(attributes, Meaning.UPLINK),
                hostBps(attributes, Meaning.DOWNLINK)));
    }

    List<Site> sites() {
        if (!xyAreDegrees) {
            notes.add("the nodes' x and y are not degrees, so they are not used");
            sites.replaceAll(site -> site.withPosition(null));
        }
        return sites;
    }

    /** A drawing may label a node with its address as well as its name. */
    private String name(Attributes attributes) {
        Value name = attributes.take(Meaning.NAME);
        List<String> labels = name == null ? List.of("") : List.of(name.text().split(GraphEvents.BETWEEN_VALUES, -1));
        String label = labels.stream()
                .filter(each -> each.chars().anyMatch(Character::isLetter))
                .findFirst()
                .orElse(labels.get(0));
        if (labels.size() > 1) {
            notes.count("nodes with several labels, named by the first with a letter", String.join(", ", labels));
        }
        return label;
    }

    private static Kind kind(Attributes attributes) {
        for (Meaning flag : List.of(Meaning.IS_HOST, Meaning.IS_SWITCH)) {
            Value value = attributes.take(flag);
            if (value != null && YES.matcher(value.text()).matches()) {
                return flag == Meaning.IS_HOST ? Kind.HOST : Kind.SWITCH;
            }
        }
        for (Value value : attributes.all(Meaning.KIND)) {
            String word = Meaning.squash(value.text());
            if (HOST.matcher(word).matches() || SWITCH.matcher(word).matches()) {
                attributes.use(value);
                return HOST.matcher(word).matches() ? Kind.HOST : Kind.SWITCH;
            }
        }
        return Kind.SITE;
    }

    private static double hostBps(Attributes attributes, Meaning direction) {
        Value rate = attributes.take(direction);
        return rate == null ? 0 : LinkValues.rateBps(rate.node(), attributes.quantity(rate));
    }

    private @Nullable Position position(Attributes attributes) {
        boolean xy = xyMayBeDegrees && attributes.first(Meaning.LATITUDE) == null;
        Value latitude = attributes.first(xy ? Meaning.Y : Meaning.LATITUDE);
        Value longitude = attributes.first(xy ? Meaning.X : Meaning.LONGITUDE);
        if (latitude == null || longitude == null) {
            return null;
        }
        attributes.use(latitude);
        attributes.use(longitude);
        if (within(latitude.node(), 90) && within(longitude.node(), xy ? 180 : 360)) {
            Position position =
                    new Position(latitude.node().number(), longitude.node().number());
            // REPETITA writes 0 0 for a place that it does not know.
            return xy && position.latitude() == 0 && position.longitude() == 0 ? null : position;
        } else if (xy) {
            xyAreDegrees = false;
        } else {
            notes.count("coordinates that are not degrees, ignored", latitude.text() + " " + longitude.text());
        }
        return null;
    }

    private static boolean within(Node degrees, double most) {
        return degrees.isNumber() && Math.abs(degrees.number()) <= most;
    }
}
