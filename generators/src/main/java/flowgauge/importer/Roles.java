package flowgauge.importer;

import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Kind;
import flowgauge.importer.SiteGraph.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Decides which nodes are hosts, which are switches, and which are sites that get a host of their own. */
final class Roles {
    private static final Pattern MININET_HOST = Pattern.compile("h\\d+");
    private static final Pattern MININET_SWITCH = Pattern.compile("(s|sw|r)\\d+");

    private Roles() {}

    static SiteGraph assign(SiteGraph graph, Notes notes) {
        List<Site> sites = new ArrayList<>(graph.sites());
        if (sites.stream().allMatch(site -> site.kind() == Kind.SITE && mininetKind(site) != Kind.SITE)
                && sites.stream().filter(site -> mininetKind(site) == Kind.HOST).count() > 1) {
            notes.add("nodes with names like h1 are taken as hosts, as in Mininet");
            sites.replaceAll(site -> site.withKind(mininetKind(site)));
        }
        List<Site> hosts =
                sites.stream().filter(site -> site.kind() == Kind.HOST).toList();
        boolean allMarked = sites.stream().noneMatch(site -> site.kind() == Kind.SITE);
        if (hosts.size() > 1) {
            sites.replaceAll(site -> site.kind() == Kind.HOST ? site : site.withKind(Kind.SWITCH));
        } else {
            // No flow could run, so switches get hosts. One server on a map of sites is a site too.
            sites.replaceAll(site -> site.kind() == Kind.HOST && allMarked ? site : site.withKind(Kind.SITE));
            if (!hosts.isEmpty() && !allMarked) {
                notes.count(
                        "lone hosts among sites, taken as a site", hosts.get(0).id());
            }
        }
        if (!hosts.isEmpty()) {
            letHostsForward(sites, graph.edges(), notes);
        }
        return new SiteGraph(graph.file(), sites, graph.edges(), graph.direction());
    }

    private static Kind mininetKind(Site site) {
        String name = site.label().isEmpty() ? site.id() : site.label();
        return MININET_HOST.matcher(name).matches()
                ? Kind.HOST
                : MININET_SWITCH.matcher(name).matches() ? Kind.SWITCH : Kind.SITE;
    }

    /** Hosts do not forward, so one that alone joins two parts, as in BCube, becomes a site. */
    private static void letHostsForward(List<Site> sites, List<Edge> edges, Notes notes) {
        UnionFind<Integer> fabrics =
                new UnionFind<>(IntStream.range(0, sites.size()).boxed().collect(Collectors.toSet()));
        edges.stream()
                .filter(edge -> sites.get(edge.from()).kind() != Kind.HOST
                        && sites.get(edge.to()).kind() != Kind.HOST)
                .forEach(edge -> fabrics.union(edge.from(), edge.to()));
        int[] fabricOf = new int[sites.size()];
        Arrays.fill(fabricOf, -1);
        for (Edge edge : edges) {
            for (int end : new int[] {edge.from(), edge.to()}) {
                Site site = sites.get(end);
                if (site.kind() == Kind.HOST && edge.from() != edge.to()) {
                    int fabric = fabrics.find(edge.from() + edge.to() - end);
                    if (fabricOf[end] >= 0 && fabricOf[end] != fabric) {
                        notes.count("hosts that have to forward, made a switch with a host", site.id());
                        sites.set(end, site.withKind(Kind.SITE));
                    }
                    fabricOf[end] = fabric;
                }
            }
        }
    }
}
