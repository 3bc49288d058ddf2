package flowgauge.importer;

import flowgauge.importer.SiteGraph.Kind;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.TextFiles;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** The sites of a graph: the unique names of their switches and hosts, and which can reach which. */
final class Sites {
    private static final String HOST = "-host";
    private static final int LONGEST_NAME = 200;

    private final List<String> names = new ArrayList<>();
    private final List<Kind> kinds;
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<List<Integer>> partOf = new ArrayList<>();

    Sites(SiteGraph graph, Notes notes) {
        name(graph.sites(), notes);
        noteLookalikes(notes);
        kinds = graph.sites().stream().map(Site::kind).toList();
        for (int site = 0; site < names.size(); site++) {
            indexes.put(names.get(site), site);
            indexes.put(host(site), site);
            byId.put(graph.sites().get(site).id(), site);
        }
        byId.forEach(indexes::putIfAbsent);
        findParts(graph, notes);
    }

    /** Cuts a text without splitting a character. */
    static String head(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    private void name(List<Site> sites, Notes notes) {
        List<String> wanted = sites.stream().map(site -> wanted(site, notes)).toList();
        Set<String> labels = new HashSet<>(wanted);
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (String label : wanted) {
            String name = label;
            // A number must not take the name of a site further down.
            while (taken.contains(name)
                    || taken.contains(name + HOST)
                    || (!name.equals(label) && labels.contains(name))) {
                name = label + "-" + (repeats.merge(label, 1, Integer::sum) + 1);
            }
            if (!name.equals(label)) {
                notes.count("repeated labels numbered", name);
            }
            taken.addAll(List.of(name, name + HOST));
            names.add(name);
        }
    }

    /** In a typed list, Berlin and BERLIN are more likely a slip than two sites. */
    private void noteLookalikes(Notes notes) {
        Map<String, String> byLook = new HashMap<>();
        for (String name : names) {
            String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String earlier = byLook.putIfAbsent(look.endsWith(".") ? look.substring(0, look.length() - 1) : look, name);
            if (earlier != null) {
                notes.count(
                        "names that differ only in letter case or a final point, kept as separate sites",
                        earlier + " and " + name);
            }
        }
    }

    private static String wanted(Site site, Notes notes) {
        String label = Normalizer.normalize(site.label().isEmpty() ? site.id() : site.label(), Normalizer.Form.NFC);
        String name = TextFiles.trim(head(label.replaceAll("[\\p{Cc}\\p{Cs}\\v]+", " "), LONGEST_NAME));
        name = name.isEmpty() ? "site" : name;
        if (!name.equals(label)) {
            notes.count("labels cut to one short line", name);
        }
        return name;
    }

    private void findParts(SiteGraph graph, Notes notes) {
        UnionFind<Integer> sets =
                new UnionFind<>(IntStream.range(0, count()).boxed().collect(Collectors.toSet()));
        graph.edges().forEach(edge -> sets.union(edge.from(), edge.to()));
        Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
        Map<Integer, Integer> sizes = new HashMap<>();
        for (int site = 0; site < count(); site++) {
            List<Integer> part = parts.computeIfAbsent(sets.find(site), root -> new ArrayList<>());
            if (hasHost(site)) {
                part.add(site);
            }
            partOf.add(part);
            sizes.merge(sets.find(site), 1, Integer::sum);
        }
        if (parts.size() > 1) {
            int largest = Collections.max(sizes.values());
            notes.add("the network has " + parts.size() + " separate parts, the largest with " + largest + " of the "
                    + count() + " sites; all are kept, and flows stay within a part");
        }
    }

    int count() {
        return names.size();
    }

    /** Returns the names of the sites, which are those of their switches unless they are hosts. */
    List<String> names() {
        return names;
    }

    boolean hasHost(int site) {
        return kinds.get(site) != Kind.SWITCH;
    }

    /** Returns the name of the host that a site is or has. */
    String host(int site) {
        return kinds.get(site) == Kind.SITE ? names.get(site) + HOST : names.get(site);
    }

    /** Returns the index of the site with an id in the file, or -1. */
    int withId(String id) {
        return byId.getOrDefault(id, -1);
    }

    /** Returns every name by which a demand may mean a site: its own, its host's and its id in the file. */
    Set<String> aliases() {
        return indexes.keySet();
    }

    /** Returns the index of the site with an alias, or -1. */
    int indexOf(String alias) {
        return indexes.getOrDefault(Normalizer.normalize(alias, Normalizer.Form.NFC), -1);
    }

    /** Returns the sites with a host in the part of the network that holds a site, in order. */
    List<Integer> part(int site) {
        return partOf.get(site);
    }

    /** Tells whether two sites with hosts can reach each other. */
    boolean connected(int a, int b) {
        return part(a).get(0).equals(part(b).get(0));
    }
}
