package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.table.Row;
import flowgauge.table.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads an SNDlib network, native or XML. A link's rate is its pre-installed capacity. Of the modules that may be
 * bought, the smallest and the largest are attributes that an option can choose.
 */
final class SndlibReader {
    private static final Pattern NATIVE =
            Pattern.compile("(?:\\s++|#.*+)*+(?:\\?SNDlib native format|(?:META|NODES|DEMANDS)\\s*+\\()");
    private static final Pattern NODE = Pattern.compile("w(\\(ww\\))?");
    private static final Pattern LINK = Pattern.compile("w\\(ww\\)wwww(\\((ww)*+\\))?");
    private static final Pattern DEMAND = Pattern.compile("w\\(ww\\)www");

    private final GraphBuilder graph;
    private final List<Demand> demands = new ArrayList<>();
    private String unit = "";

    private SndlibReader(GraphBuilder graph) {
        this.graph = graph;
        graph.vocabulary().assume(Measure.RATE, "Mbps");
    }

    static boolean isNative(String text) {
        return NATIVE.matcher(text).lookingAt();
    }

    static SiteGraph readNative(String text, GraphBuilder graph) {
        return new SndlibReader(graph).sections(text).build();
    }

    static SiteGraph readXml(Xml in, GraphBuilder graph) {
        return new SndlibReader(graph).document(in).build();
    }

    /** Returns only the demands of a file, such as one matrix of a series. */
    static Demands demands(String file, String text) {
        SndlibReader reader = new SndlibReader(new GraphBuilder(file, new Choices(Map.of()), new Notes()));
        if ((isNative(text) ? reader.sections(text) : reader.document(new Xml(file, text))).demands.isEmpty()) {
            throw new InputException(file + ": has no SNDlib demands; name a file with some");
        }
        return new Demands(reader.demands, reader.unit);
    }

    private SiteGraph build() {
        graph.demands(new Demands(demands, unit));
        return graph.build(Direction.UNSTATED);
    }

    private SndlibReader sections(String text) {
        graph.readXyAsDegrees();
        String section = "";
        int depth = 0;
        for (Row row : Rows.spaced(graph.file(), text.replace("(", " ( ").replace(")", " ) "))
                .toList()) {
            List<String> cells = row.cells();
            String first = cells.get(0);
            if (first.startsWith("?") && !cells.contains("network;")) {
                throw row.error("is an SNDlib model or solution; import the network that it belongs to");
            } else if (first.startsWith("#") || first.startsWith("?")) {
                continue;
            } else if (section.equals("META") && depth == 1 && !first.equals(")")) {
                // Its free text need not balance its brackets.
                meta(row.node(first, cells.get(cells.size() - 1)));
                continue;
            }
            if (depth == 0
                    && !(cells.size() > 1
                            && cells.get(1).equals("(")
                            && !shape(row).substring(1).contains("w"))) {
                throw row.error(
                        "'" + Spelling.shorten(first) + "' opens no section; write one like 'LINKS (' on its own line");
            } else if (depth == 0) {
                section = first;
            } else if (!first.equals(")")) {
                entry(section, row);
            }
            depth += shape(row)
                    .chars()
                    .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                    .sum();
        }
        if (depth != 0) {
            throw new InputException(graph.file() + ": the section " + Spelling.shorten(section)
                    + " is never closed; check its brackets, and that the file is whole");
        }
        return this;
    }

    /** Returns a row's brackets, with a w for each word. */
    private static String shape(Row row) {
        StringBuilder shape = new StringBuilder();
        row.cells().forEach(cell -> shape.append(cell.equals("(") || cell.equals(")") ? cell : "w"));
        return shape.toString();
    }

    private void entry(String section, Row row) {
        List<String> cells = row.cells();
        switch (section) {
            case "NODES" -> {
                require(row, NODE, "id ( longitude latitude )");
                graph.node(
                        row.node("", cells.get(0)),
                        cells.size() == 1
                                ? List.of()
                                : List.of(row.node("x", cells.get(2)), row.node("y", cells.get(3))));
            }
            case "LINKS" -> {
                require(row, LINK, "id ( source target ) capacity capacity_cost routing_cost setup_cost ( modules )");
                List<Node> modules = IntStream.iterate(10, i -> i < cells.size() - 1, i -> i + 2)
                        .mapToObj(i -> row.node("module", cells.get(i)))
                        .toList();
                link(
                        row.node("", cells.get(2)),
                        row.node("", cells.get(3)),
                        List.of(
                                row.node("capacity", cells.get(5)),
                                row.node("capacityCost", cells.get(6)),
                                row.node("routingCost", cells.get(7)),
                                row.node("setupCost", cells.get(8))),
                        modules);
            }
            case "DEMANDS" -> {
                require(row, DEMAND, "id ( source target ) routing_unit value max_path_length");
                demands.add(Demands.number(
                        cells.get(2), cells.get(3), row.node("value", cells.get(6)), graph.file() + ":" + row.line()));
                if (!cells.get(7).equalsIgnoreCase("UNLIMITED")) {
                    notUsed("maxPathLength");
                }
            }
            default -> notUsed(section);
        }
    }

    private static void require(Row row, Pattern shape, String layout) {
        if (!shape.matcher(shape(row)).matches()) {
            throw row.error("is not valid in this section of SNDlib; write '" + layout + "' on one line");
        }
    }

    private SndlibReader document(Xml in) {
        in.children(name -> element(in, name));
        in.end();
        return this;
    }

    private void element(Xml in, String name) {
        switch (name) {
            case "meta" -> in.children(child -> meta(in.value()));
            case "networkStructure", "nodes", "links", "demands" -> {
                if (name.equals("nodes") && !in.attribute("coordinatesType", "").equals("pixel")) {
                    graph.readXyAsDegrees();
                }
                in.children(child -> element(in, child));
            }
            case "node" -> {
                Node id = in.place("").withText(in.required("id"));
                List<Node> coordinates = new ArrayList<>();
                in.children(child -> in.children(axis -> coordinates.add(in.value())));
                graph.node(id, coordinates);
            }
            case "link" -> xmlLink(in);
            case "demand" -> xmlDemand(in);
            default -> notUsed(name);
        }
    }

    private void xmlLink(Xml in) {
        Node place = in.place("link");
        Map<String, Node> values =
                new HashMap<>(Map.of("routingCost", in.place("routingCost").withText("0")));
        List<Node> modules = new ArrayList<>();
        in.children(name -> {
            switch (name) {
                case "preInstalledModule" ->
                    in.children(child -> {
                        String key = child.equals("cost") ? "capacityCost" : child;
                        values.put(key, in.place(key).withText(in.text()));
                    });
                case "additionalModules" ->
                    in.children(module -> in.children(child -> {
                        if (child.equals("capacity")) {
                            modules.add(in.value());
                        }
                    }));
                default -> values.put(name, in.value());
            }
        });
        link(take(values, "source", place), take(values, "target", place), List.copyOf(values.values()), modules);
    }

    private void xmlDemand(Xml in) {
        Node place = in.place("demand");
        String line = graph.file() + ":" + in.line();
        Map<String, Node> values = new HashMap<>();
        in.children(name -> values.put(name, in.value()));
        demands.add(Demands.number(
                take(values, "source", place).text(),
                take(values, "target", place).text(),
                take(values, "demandValue", place),
                line));
        values.keySet().stream().sorted().forEach(this::notUsed);
    }

    private static Node take(Map<String, Node> values, String name, Node parent) {
        Node value = values.remove(name);
        if (value == null) {
            throw parent.error("has no <" + name + ">; add it");
        }
        return value;
    }

    private void meta(Node value) {
        if (value.key().equals("unit")) {
            unit = value.text();
            Measure.RATE.value(value.withText("1"), unit);
            graph.vocabulary().state(Measure.RATE, unit);
        } else if (!value.isBlank()) {
            graph.graph(List.of(value));
        }
    }

    private void link(Node from, Node to, List<Node> values, List<Node> modules) {
        List<Node> attributes = new ArrayList<>(values);
        // Zero stands for no capacity and no cost, but a free route has a meaning.
        attributes.removeIf(value -> value.number() == 0 && !value.key().equals("routingCost"));
        modules.stream()
                .min(Comparator.comparingDouble(Node::number))
                .ifPresent(module -> attributes.add(module.named("smallestModule")));
        modules.stream()
                .max(Comparator.comparingDouble(Node::number))
                .ifPresent(module -> attributes.add(module.named("largestModule")));
        if (!modules.isEmpty()
                && attributes.stream().noneMatch(value -> value.key().equals("capacity"))
                && !graph.vocabulary().isChosen(Meaning.RATE)) {
            graph.notes()
                    .count(
                            "links with no capacity installed, for which --rate-attribute smallestModule or largestModule buys one",
                            from.text() + " - " + to.text());
        }
        graph.edge(from, to, attributes);
    }

    private void notUsed(String part) {
        graph.notes().add("SNDlib's " + Spelling.shorten(part) + " is not used");
    }
}
