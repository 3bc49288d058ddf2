package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.table.Row;
import flowgauge.table.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the topology and flow files of HPCC and the other RDMA forks of ns-3. A file starts with counts, and as in
 * those simulators, only the counted rows are used.
 */
final class HpccReader {
    /** One row of a flow file, between two node ids. */
    record Transfer(String from, String to, double bytes, double startSeconds, String place) {}

    private static final String BLANK_OR_COMMENT = "(?:[\\s\\h]++|#.*+)*+";

    /** Three counts or more, rows of switch ids, and a link whose delay has a unit. */
    private static final Pattern TOPOLOGY =
            Pattern.compile("(?m)" + BLANK_OR_COMMENT + "\\d++\\h++\\d++\\h++\\d++(?:\\h++\\w++){0,3}+\\h*+$"
                    + "(?:" + BLANK_OR_COMMENT + "[\\d\\h]++$)*+"
                    + BLANK_OR_COMMENT + "\\d++\\h++\\d++\\h++\\S++\\h++[\\d.eE+-]++[mun]?s\\h++\\S");

    /** A count, and unless it is zero, a row of five or six numbers. */
    private static final Pattern FLOWS = Pattern.compile("(?m)" + BLANK_OR_COMMENT + "(?:0\\h*+$|\\d++\\h*+$"
            + BLANK_OR_COMMENT + "(?:\\d++\\h++){4}[\\d.eE+-]++(?:\\h++[\\d.eE+-]++)?\\h*+$)");

    private static final Pattern WHOLE = Pattern.compile("\\d++");
    private static final int LAST_PORT = 65_535;

    /** The payload of a packet in the configuration that ns3-rdma ships. */
    private static final int PACKET_BYTES = 1000;

    private HpccReader() {}

    static boolean isTopology(String text) {
        return TOPOLOGY.matcher(text).lookingAt();
    }

    static boolean isFlows(String text) {
        return FLOWS.matcher(text).lookingAt();
    }

    /**
     * The first row is "nodes switches links". PowerTCP and Reverie put the count of top-of-rack switches before the
     * links, and SimAI writes "nodes GPUs-a-server NVSwitches switches links GPU".
     */
    static SiteGraph topology(String text, GraphBuilder graph) {
        List<Row> rows = rows(graph.file(), text);
        Row counts = rows.get(0);
        int width = counts.cells().size();
        boolean simAi = width == 6 && !isWhole(counts.cells().get(5));
        int nodes = count(counts, 0, "nodes");
        long switches = simAi
                ? (long) count(counts, 2, "NVSwitches") + count(counts, 3, "switches")
                : count(counts, 1, "switches");
        int links = count(counts, simAi ? 4 : Math.min(3, width - 1), "links");
        SiteGraph.checkSize(graph.file(), nodes, links);
        Set<String> switchIds = new HashSet<>();
        int first = 1;
        while (first < rows.size() && rows.get(first).cells().stream().allMatch(HpccReader::isWhole)) {
            Row row = rows.get(first++);
            row.cells().forEach(cell -> switchIds.add(id(row, cell, nodes).text()));
        }
        if (switchIds.size() != switches) {
            throw counts.error("counts " + switches + " switches, but " + switchIds.size()
                    + " are listed below; correct one of the two");
        }
        for (int node = 0; node < nodes; node++) {
            String id = Integer.toString(node);
            graph.node(counts.node("", id), List.of(counts.node("type", switchIds.contains(id) ? "switch" : "host")));
        }
        graph.vocabulary().state(Measure.RATE, "bps");
        graph.vocabulary().state(Measure.DELAY, "s");
        graph.vocabulary().state(Measure.LOSS, "probability");
        for (Row row : counted(rows, first, links, "links", graph.notes())) {
            List<String> cells = cells(row, 5, "src dst rate delay error_rate");
            graph.edge(
                    id(row, cells.get(0), nodes),
                    id(row, cells.get(1), nodes),
                    List.of(
                            row.node("rate", cells.get(2)),
                            row.node("delay", cells.get(3)),
                            row.node("error_rate", cells.get(4))));
        }
        return graph.build(Direction.UNDIRECTED);
    }

    /** HPCC's rows have a port before the size, ConWeave's have none, and ns3-rdma's count packets and have a stop time. */
    static List<Transfer> flows(String file, String text, Notes notes) {
        List<Row> rows = rows(file, text);
        int count = count(rows.get(0), 0, "flows");
        Limits.checkFlows(count, file);
        List<Row> counted = counted(rows, 1, count, "flows", notes);
        int width = counted.isEmpty() ? 6 : counted.get(0).cells().size();
        boolean packets =
                width == 6 && (text.contains("packet#") || counted.stream().anyMatch(HpccReader::countsPackets));
        String layout = width == 5
                ? "src dst priority bytes start"
                : packets ? "src dst priority packets start stop" : "src dst priority port bytes start";
        notes.add("the flows' columns are read as '" + layout + "'; not used: priority"
                + (width == 5 ? "" : packets ? ", stop; a packet holds " + PACKET_BYTES + "B" : ", port"));
        int size = width == 5 || packets ? 3 : 4;
        List<Transfer> transfers = new ArrayList<>();
        for (Row row : counted) {
            List<String> cells = cells(row, width, layout);
            Node amount = row.node("size", cells.get(size));
            if (amount.number() < 1) {
                throw amount.error("must be 1 or more");
            }
            transfers.add(new Transfer(
                    cells.get(0),
                    cells.get(1),
                    amount.number() * (packets ? PACKET_BYTES : 1),
                    row.node("start", cells.get(size + 1)).number(),
                    file + ":" + row.line()));
        }
        return transfers;
    }

    /** Tells whether a row's fourth cell cannot be a port, and its fifth no size. */
    private static boolean countsPackets(Row row) {
        List<String> cells = row.cells();
        return cells.size() == 6
                && (cells.get(4).contains(".") || row.node("port", cells.get(3)).number() > LAST_PORT)
                && row.node("size", cells.get(4)).number()
                        < row.node("start", cells.get(5)).number();
    }

    private static List<Row> rows(String file, String text) {
        return Rows.spaced(file, text)
                .filter(row -> !row.cells().get(0).startsWith("#"))
                .toList();
    }

    private static List<Row> counted(List<Row> rows, int first, int count, String what, Notes notes) {
        Stream<Row> below = rows.stream().skip(first);
        long present = below.takeWhile(row -> isWhole(row.cells().get(0))).count();
        if (present < count) {
            throw rows.get(0).error("counts " + count + " " + what + ", but " + present + " follow; correct the count");
        }
        for (int i = first + count; i < rows.size(); i++) {
            notes.count(
                    i < first + present
                            ? what + " beyond the count in the first row, left out as the simulator does"
                            : "rows of text after the " + what + ", left out",
                    "line " + rows.get(i).line());
        }
        return rows.subList(first, first + count);
    }

    private static List<String> cells(Row row, int width, String layout) {
        if (row.cells().size() != width) {
            throw row.error("has " + row.cells().size() + " values; write '" + layout + "'");
        }
        return row.cells();
    }

    private static int count(Row row, int index, String name) {
        return row.node(name, row.cells().get(index)).integer();
    }

    private static Node id(Row row, String cell, int nodes) {
        int id = row.node("node", cell).integer();
        if (id < 0 || id >= nodes) {
            throw row.error("there is no node " + id + "; the first row counts " + nodes + ", numbered from 0");
        }
        return row.node("", Integer.toString(id));
    }

    private static boolean isWhole(String cell) {
        return WHOLE.matcher(cell).matches();
    }
}
