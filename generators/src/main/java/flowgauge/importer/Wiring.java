package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.input.InputException;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Options;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import flowgauge.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a file's edges into full-duplex links, filling in what the file leaves out, and gives each site a host. */
final class Wiring {
    private static final double MOST_BPS = 1e15;

    /** The ends of a link, the lower index first. */
    private record Ends(int low, int high) {
        @Override
        public int hashCode() {
            // A record's own hash collides all over a dense graph.
            return low * 0x9e3779b1 + high;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Ends ends && ends.low == low && ends.high == high;
        }
    }

    /** One direction of a link. */
    private record Way(LinkSettings settings, double weight) {}

    private final SiteGraph graph;
    private final Sites sites;
    private final Notes notes;
    private final Options options;
    private final double scale;
    private final double defaultBps;
    private final double defaultSeconds;
    private final String defaultRateNote;
    private final String defaultDelayNote;
    private final double[] sentBps;
    private final double[] receivedBps;

    Wiring(SiteGraph graph, Sites sites, Options options, Notes notes) {
        this.graph = graph;
        this.sites = sites;
        this.notes = notes;
        this.options = options;
        scale = options.get(ImportOptions.RATE_SCALE);
        defaultBps = options.get(ImportOptions.DEFAULT_RATE);
        defaultSeconds = options.get(ImportOptions.DEFAULT_DELAY);
        defaultRateNote = "edges without a speed, given the --default-rate of " + Unit.RATE.show(defaultBps);
        defaultDelayNote =
                "edges without a delay or coordinates, given the --default-delay of " + Unit.TIME.show(defaultSeconds);
        sentBps = new double[sites.count()];
        receivedBps = new double[sites.count()];
    }

    /** Removes the noise that arithmetic leaves in the last digits. */
    static double tidy(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
    }

    /** Applies {@code --rate-scale}. */
    static double scaled(double bps, double scale, String place) {
        double scaled = tidy(bps * scale);
        if (scaled < 1 || scaled > MOST_BPS) {
            throw new InputException(place + ": a rate comes to " + Unit.RATE.show(scaled)
                    + ", outside 1bps to 1000Tbps; check its unit and --rate-scale");
        }
        return scaled;
    }

    Scenario topology(String name) {
        Scenario.Builder topology = Scenario.builder(name, NetworkOptions.defaults(options));
        Map<Ends, List<Edge>> bundles = new LinkedHashMap<>();
        for (Edge edge : graph.edges()) {
            if (edge.from() == edge.to()) {
                notes.count("self-loops left out", sites.names().get(edge.from()));
            } else {
                Ends ends = new Ends(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to()));
                bundles.computeIfAbsent(ends, key -> new ArrayList<>(2)).add(edge);
            }
        }
        bundles.values().forEach(bundle -> addLink(topology, bundle));
        double accessBps = options.find(ImportOptions.ACCESS_RATE).orElse(0.0);
        for (int site = 0; site < sites.count(); site++) {
            double trunksBps = Math.min(MOST_BPS, tidy(Math.max(sentBps[site], receivedBps[site])));
            double bps = accessBps == 0 && trunksBps > 0
                    ? trunksBps
                    : scaled(accessBps > 0 ? accessBps : defaultBps, scale, graph.file());
            String host = sites.hosts().get(site);
            String node = sites.names().get(site);
            topology.hosts(host).switches(node).link(host, node, LinkSettings.DEFAULT.withRate(bps));
        }
        if (accessBps == 0) {
            notes.add("each site has a host NAME-host, on a link as fast as the site's other links together");
        }
        if (scale != 1) {
            notes.add("all rates are multiplied by "
                    + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString());
        }
        return topology.build();
    }

    private void addLink(Scenario.Builder topology, List<Edge> bundle) {
        int from = bundle.get(0).from();
        int to = bundle.get(0).to();
        String a = sites.names().get(from);
        String b = sites.names().get(to);
        String name = a + " - " + b;
        boolean undirected = graph.direction() == Direction.UNDIRECTED;
        List<Edge> opposite =
                bundle.stream().filter(edge -> !undirected && edge.from() == to).toList();
        Way there = merge(
                bundle.stream()
                        .filter(edge -> undirected || edge.from() == from)
                        .toList(),
                name);
        Way back = opposite.isEmpty() ? there : merge(opposite, name);
        if (graph.direction() == Direction.DIRECTED && opposite.isEmpty()) {
            notes.count("one-way edges made full duplex", name);
        } else if (!opposite.isEmpty()) {
            notes.count("pairs of opposite edges joined as the two directions of a link", name);
        }
        if (there.weight != back.weight) {
            notes.count("links with a routing weight for each direction, given the mean", name);
        }
        topology.add(new Link(a, b, there.settings, tidy((there.weight + back.weight) / 2)));
        LinkSettings other = back.settings;
        if (!other.equals(there.settings)) {
            topology.add(new PortOverride(b, a, other.rateBps(), other.delaySeconds(), other.loss(), null));
        }
        sentBps[from] += there.settings.rateBps();
        receivedBps[to] += there.settings.rateBps();
        sentBps[to] += other.rateBps();
        receivedBps[from] += other.rateBps();
    }

    /** Parallel edges act as an aggregated link: their rates add up, and the quickest gives the rest. */
    private Way merge(List<Edge> parallel, String name) {
        List<Way> ways = parallel.stream()
                .map(edge -> new Way(
                        new LinkSettings(rateBps(edge, name), delaySeconds(edge, name), edge.loss()), edge.weight()))
                .toList();
        for (int i = 1; i < ways.size(); i++) {
            notes.count("parallel edges merged into a link with the sum of their rates", name);
        }
        Way quickest = ways.stream()
                .min(Comparator.comparingDouble(way -> way.settings.delaySeconds()))
                .orElseThrow();
        double bps = ways.stream().mapToDouble(way -> way.settings.rateBps()).sum();
        return new Way(
                quickest.settings.withRate(scaled(bps, scale, graph.file())),
                ways.stream().mapToDouble(Way::weight).min().orElseThrow());
    }

    private double rateBps(Edge edge, String name) {
        if (edge.rateBps() != null) {
            return edge.rateBps();
        }
        notes.count(defaultRateNote, name);
        return defaultBps;
    }

    private double delaySeconds(Edge edge, String name) {
        if (edge.delaySeconds() != null) {
            return edge.delaySeconds();
        }
        Position from = graph.sites().get(edge.from()).position();
        Position to = graph.sites().get(edge.to()).position();
        if (from == null || to == null) {
            notes.count(defaultDelayNote, name);
            return defaultSeconds;
        }
        notes.count("delays from coordinates, at 200 km a millisecond along the great circle", name);
        double microseconds = Math.rint(1e6 * Position.fibreSeconds(from.kilometresTo(to)));
        return Math.max(LinkSettings.DEFAULT.delaySeconds(), microseconds / 1e6);
    }
}
