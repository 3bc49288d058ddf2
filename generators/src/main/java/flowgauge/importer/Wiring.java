package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Kind;
import flowgauge.importer.SiteGraph.Site;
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

/** Turns a file's edges into full-duplex links, filling in what the file leaves out, and gives sites their hosts. */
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
    private final Choices choices;
    private final Options options;
    private final double scale;
    private final double chosenAccessBps;
    private final double defaultBps;
    private final double defaultSeconds;
    private final String defaultRateNote;
    private final String defaultDelayNote;
    private final double[] sentBps;
    private final double[] receivedBps;

    Wiring(SiteGraph graph, Sites sites, Choices choices, Notes notes) {
        this.graph = graph;
        this.sites = sites;
        this.notes = notes;
        this.choices = choices;
        options = choices.options();
        scale = options.get(ImportOptions.RATE_SCALE);
        chosenAccessBps = options.find(ImportOptions.ACCESS_RATE).orElse(0.0);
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
        for (int site = 0; site < sites.count(); site++) {
            String node = sites.names().get(site);
            Kind kind = graph.sites().get(site).kind();
            if (kind == Kind.HOST) {
                topology.hosts(node);
            } else {
                topology.switches(node);
            }
            if (kind == Kind.SITE) {
                addHost(topology, site);
            }
        }
        if (scale != 1) {
            notes.add("all rates are multiplied by "
                    + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString());
        }
        return topology.build();
    }

    private void addHost(Scenario.Builder topology, int index) {
        Site site = graph.sites().get(index);
        double trunksBps = Math.min(MOST_BPS, tidy(Math.max(sentBps[index], receivedBps[index])));
        double upBps = accessBps(site.upBps(), trunksBps);
        double downBps = accessBps(site.downBps(), trunksBps);
        String host = sites.host(index);
        String node = sites.names().get(index);
        topology.hosts(host).link(host, node, LinkSettings.DEFAULT.withRate(upBps));
        if (downBps != upBps) {
            topology.add(new PortOverride(node, host, downBps, null, null, null));
        }
    }

    private double accessBps(double statedBps, double trunksBps) {
        choices.use(ImportOptions.ACCESS_RATE.name());
        double bps = chosenAccessBps > 0 ? chosenAccessBps : statedBps;
        if (bps == 0) {
            notes.add("each site has a host NAME-host, on a link as fast as the site's other links together");
        } else if (chosenAccessBps == 0) {
            notes.add("each site has a host NAME-host, on a link at the file's host bandwidth");
        }
        return bps == 0 && trunksBps > 0 ? trunksBps : scaled(bps > 0 ? bps : defaultBps, scale, graph.file());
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
        topology.add(new Link(a, b, there.settings, there.weight));
        LinkSettings other = back.settings;
        Double weight = back.weight == there.weight ? null : back.weight;
        if (!other.equals(there.settings)) {
            topology.add(new PortOverride(b, a, other.rateBps(), other.delaySeconds(), other.loss(), null, weight));
        } else if (weight != null) {
            topology.add(new PortOverride(b, a, null, null, null, null, weight));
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
        choices.use(ImportOptions.DEFAULT_RATE.name());
        notes.count(defaultRateNote, name);
        return defaultBps;
    }

    private double delaySeconds(Edge edge, String name) {
        if (edge.delaySeconds() != null) {
            return edge.delaySeconds();
        } else if (edge.kilometres() != null) {
            notes.count("delays from a length, at 200 km a millisecond", name);
            return tidy(Position.fibreSeconds(edge.kilometres()));
        }
        Double kilometres = graph.kilometresApart(edge);
        if (kilometres == null) {
            choices.use(ImportOptions.DEFAULT_DELAY.name());
            notes.count(defaultDelayNote, name);
            return defaultSeconds;
        }
        notes.count("delays from coordinates, at 200 km a millisecond along the great circle", name);
        double microseconds = Math.rint(1e6 * Position.fibreSeconds(kilometres));
        return Math.max(LinkSettings.DEFAULT.delaySeconds(), microseconds / 1e6);
    }
}
