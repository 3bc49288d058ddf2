package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a file's format from its content, and names those that are well known but not read. */
final class Formats {
    static final String READ = "import reads GraphML, GML, NetworkX node-link JSON, SNDlib (native and XML), REPETITA,"
            + " HPCC, and link lists separated by commas or spaces";

    private static final int HEAD = 20_000;

    private record Foreign(String name, Pattern mark) {
        Foreign(String name, String mark) {
            this(name, Pattern.compile(mark, Pattern.MULTILINE));
        }
    }

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("GEXF", "<gexf\\b"),
            new Foreign("a draw.io diagram", "<mxfile\\b|<mxGraphModel\\b"),
            new Foreign("a GENI RSpec", "<rspec\\b"),
            new Foreign("a SimGrid platform", "<platform\\b"),
            new Foreign("XGMML", "cs\\.rpi\\.edu/XGMML"),
            new Foreign("an SNDlib model or solution", "sndlib\\.zib\\.de/"),
            new Foreign("Cytoscape JSON", "\"elements\"\\h*:"),
            new Foreign("NetworkX adjacency JSON", "\"adjacency\"\\h*:"),
            new Foreign("GeoJSON", "\"FeatureCollection\""),
            new Foreign("a GNS3 project", "\"project_id\"\\h*:"),
            new Foreign("Graphviz DOT", "(?i)^\\h*(?:strict\\h+)?(?:di)?graph\\b[^\\[{\\r\\n]{0,100}\\s*\\{(?!\\s*')"),
            new Foreign("Pajek", "(?i)^\\*vertices\\h+\\d"),
            new Foreign("GDF", "^nodedef>"),
            new Foreign("Matrix Market", "^%%MatrixMarket"),
            new Foreign("DIMACS", "^p\\h+(?:edge|sp|max|min|col)\\h+\\d+\\h+\\d"),
            new Foreign("BRITE", "^Topology: \\( ?\\d+ Nodes"),
            new Foreign("GT-ITM", "^GRAPH \\(#nodes|^\\* GraphBase graph"),
            new Foreign("a Rocketfuel router map (cch)", "^-?\\d+ +@\\S+.{0,40}\\(\\d+\\).{0,20}->"),
            new Foreign("CAIDA's AS relationships", "^\\d+\\|\\d+\\|-1\\b"),
            new Foreign("an ndnSIM annotated topology", "^router\\h*$"),
            new Foreign("a Mini-NDN topology", "^\\[(?:nodes|links)\\]"),
            new Foreign("OMNeT++ NED", "^\\h*submodules:"),
            new Foreign("an ns-2 script", "\\[new Simulator\\]|\\$ns_? duplex-link"),
            new Foreign("a Mininet script", "^(?:from|import) mininet"),
            new Foreign("a containerlab topology", "^\\h*-\\h+endpoints:"),
            new Foreign("a Flowgauge scenario, which needs no import", "^\\h*\"?hosts\"?:[\\s\\S]*\\bbetween\"?:"));

    private Formats() {}

    static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }

    static SiteGraph read(String text, GraphBuilder graph) {
        String file = graph.file();
        if (isXml(text)) {
            Xml in = new Xml(file, text);
            return switch (in.name()) {
                case "graphml" -> GraphMlReader.read(in, graph);
                case "network" -> SndlibReader.readXml(in, graph);
                default -> throw unknown(file, text, "XML, but <" + Spelling.shorten(in.name()) + "> is not GraphML");
            };
        } else if (text.stripLeading().startsWith("{")) {
            return NodeLinkReader.read(text, graph);
        } else if (SndlibReader.isNative(text)) {
            return SndlibReader.readNative(text, graph);
        } else if (RepetitaReader.isGraph(text)) {
            return RepetitaReader.graph(text, graph);
        } else if (HpccReader.isTopology(text)) {
            return HpccReader.topology(text, graph);
        } else if (RepetitaReader.isDemands(text) || HpccReader.isFlows(text)) {
            throw new InputException(file + ": holds demands only; import the graph, and give this file to --demands");
        }
        Optional<String> foreign = foreign(text);
        // DOT has a "graph [" too.
        if (GmlReader.isGml(file, text) && !foreign.orElse("").equals("Graphviz DOT")) {
            return GmlReader.read(text, graph);
        } else if (foreign.isPresent()) {
            throw unknown(file, text, "");
        }
        return LinkListReader.read(text, graph);
    }

    /** Refuses a file by the name of its format, or failing that by a description. */
    static InputException unknown(String file, String text, String description) {
        return new InputException(file + ": is " + foreign(text).orElse(description) + "; " + READ);
    }

    private static Optional<String> foreign(String text) {
        String head = Sites.head(text, HEAD);
        return FOREIGN.stream()
                .filter(format -> format.mark.matcher(head).find())
                .map(Foreign::name)
                .findFirst();
    }
}
