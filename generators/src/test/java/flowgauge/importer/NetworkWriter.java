package flowgauge.importer;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a network of the nodes n0, n1, ... in each format that is imported. */
enum NetworkWriter {
    GML,
    GRAPHML,
    JSON,
    CSV,
    SPACED,
    DICTIONARIES,
    REPETITA,
    SNDLIB,
    SNDLIB_XML,
    HPCC;

    record Edge(int from, int to, Map<String, String> values) {
        /** Fills a pattern's FROM and TO, and each $name. */
        String fill(String pattern) {
            String text = pattern.replace("FROM", "" + from).replace("TO", "" + to);
            for (Map.Entry<String, String> value : values.entrySet()) {
                text = text.replace("$" + value.getKey(), value.getValue());
            }
            return text;
        }

        String each(String pattern, String separator) {
            return values.entrySet().stream()
                    .map(value -> pattern.replace("KEY", value.getKey()).replace("VALUE", value.getValue()))
                    .collect(Collectors.joining(separator));
        }
    }

    String write(int count, List<Edge> edges) {
        Function<String, String> nodes = pattern -> IntStream.range(0, count)
                .mapToObj(node -> pattern.replace("ID", "" + node))
                .collect(Collectors.joining(this == JSON ? "," : ""));
        Edge first = edges.get(0);
        return switch (this) {
            case GML ->
                "graph [\n" + nodes.apply("node [ id ID label \"nID\" ]\n")
                        + all(
                                edges,
                                edge -> edge.fill("edge [ source FROM target TO ") + edge.each("KEY \"VALUE\"", " ")
                                        + " ]")
                        + "]";
            case GRAPHML ->
                "<graphml>" + first.each("<key id='KEY' for='edge' attr.name='KEY'/>", "") + "<graph>"
                        + nodes.apply("<node id='nID'/>")
                        + all(
                                edges,
                                edge -> edge.fill("<edge source='nFROM' target='nTO'>")
                                        + edge.each("<data key='KEY'>VALUE</data>", "") + "</edge>")
                        + "</graph></graphml>";
            case JSON ->
                "{\"nodes\":[" + nodes.apply("{\"id\":ID,\"name\":\"nID\"}") + "],\n\t\""
                        + (count % 2 == 0 ? "links" : "edges") + "\":["
                        + all(
                                        edges,
                                        edge -> edge.fill("{\"source\":FROM,\"target\":TO,")
                                                + edge.each("\"KEY\":\"VALUE\"", ",") + "}")
                                .strip()
                                .replace('\n', ',')
                        + "]}";
            case CSV ->
                "from,to," + first.each("KEY", ",") + "\n"
                        + all(edges, edge -> edge.fill("nFROM,nTO,") + edge.each("VALUE", ","));
            case SPACED ->
                "src dst " + first.each("KEY", " ") + "\n"
                        + all(edges, edge -> edge.fill("nFROM  nTO ") + edge.each("VALUE", " "));
            case DICTIONARIES -> all(edges, edge -> edge.fill("nFROM nTO {") + edge.each("'KEY': 'VALUE'", ", ") + "}");
            case REPETITA ->
                "NODES " + count + "\nlabel x y\n" + nodes.apply("nID 0 0\n") + "EDGES " + edges.size()
                        + "\nlabel src dest weight bw delay\n"
                        + all(edges, edge -> edge.fill("e FROM TO $weight $rate $delay"));
            case SNDLIB ->
                "NODES (\n" + nodes.apply("nID\n") + ")\nLINKS (\n"
                        + all(edges, edge -> edge.fill("L ( nFROM nTO ) $rate 0 $weight 0 ( )")) + ")";
            case SNDLIB_XML ->
                "<network><networkStructure><nodes>" + nodes.apply("<node id='nID'/>") + "</nodes><links>"
                        + all(
                                edges,
                                edge -> edge.fill(
                                        "<link><source>nFROM</source><target>nTO</target><routingCost>$weight</routingCost>"
                                                + "<preInstalledModule><capacity>$rate</capacity></preInstalledModule></link>"))
                        + "</links></networkStructure></network>";
            case HPCC ->
                count + " " + count + " " + edges.size() + "\n" + nodes.apply("ID ") + "\n"
                        + all(edges, edge -> edge.fill("FROM TO $rateGbps $delayns $loss"));
        };
    }

    private static String all(List<Edge> edges, Function<Edge, String> line) {
        return edges.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
