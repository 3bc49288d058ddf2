package flowgauge.emit.omnetpp;

import flowgauge.emit.Bundle;
import flowgauge.emit.TemplateValues;
import flowgauge.emit.Templates;
import flowgauge.emit.TransferList;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes {@code Scenario.ned}, {@code omnetpp.ini}, the modules that they build on, and a script that runs them. */
public final class NedWriter {
    /** The modules that INET lacks, with a script that compiles them. */
    public static final Bundle COMPILED =
            new Bundle("ned-templates", List.of("Compiled.ned", "Queueing.cc", "Transfers.cc", "compile.sh"));

    /** The payload that a long-lived flow has to send: INET's send queue holds less than 2<sup>31</sup> bytes. */
    public static final long BULK_BYTES = 2_140_000_000;

    private static final Bundle STOCK = new Bundle("ned-templates", List.of("Parts.ned", "run.sh"));
    private static final List<String> FILLED = List.of("Scenario.ned", "omnetpp.ini");

    private NedWriter() {}

    /** Returns a hash of everything that is written besides the scenario's own values. */
    public static String hash() {
        List<String> texts = new ArrayList<>(List.of(STOCK.hash(), COMPILED.hash()));
        FILLED.forEach(name -> texts.add(STOCK.text(name + ".ftl")));
        return Bundle.hashOf(texts);
    }

    /** Tells whether a network needs any of {@link #COMPILED}. */
    public static boolean needsCompiling(Network network) {
        return !Feature.refusals(
                        network,
                        Set.of(Feature.WFQ, Feature.SHAPING, Feature.ON_OFF_TCP, Feature.TRANSFER, Feature.ARRIVALS))
                .isEmpty();
    }

    public static void write(Network network, Run run, Path folder) throws IOException {
        Layout layout = new Layout(network);
        List<Object> trees = new ArrayList<>();
        List<Map<String, Object>> ports = new ArrayList<>();
        for (int index = 0; index < network.ports().size(); index++) {
            ports.add(port(network, layout, index, trees));
        }
        Map<String, Object> values = TemplateValues.of(network, run);
        values.put("bulkBytes", BULK_BYTES);
        values.put("trees", trees);
        values.put("ports", ports);
        values.put(
                "nodes",
                IntStream.range(0, network.nodes().size())
                        .mapToObj(node -> node(network, layout, node, ports))
                        .toList());
        STOCK.copyTo(folder);
        if (needsCompiling(network)) {
            COMPILED.copyTo(folder);
        }
        TransferList.write(network, run, folder);
        Templates templates = new Templates(STOCK);
        for (String name : FILLED) {
            templates.write(folder.resolve(name), values);
        }
    }

    /** Each distinct queue that is more than a drop-tail FIFO joins the trees, and so becomes a module type. */
    private static Map<String, Object> port(Network network, Layout layout, int index, List<Object> trees) {
        Port port = network.ports().get(index);
        Map<String, Object> values = TemplateValues.port(network, index);
        values.put("standard", layout.isStandard(index));
        values.put("fromId", layout.identifier(port.from()));
        values.put("fromGate", layout.gate(index));
        values.put("toId", layout.identifier(port.to()));
        values.put("toGate", layout.gate(Port.reverse(index)));
        if (!(port.queue() instanceof Queue.Fifo fifo
                && fifo.aqm() instanceof Aqm.DropTail
                && fifo.shapeBps() == Queue.UNSHAPED)) {
            Object tree = values.get("queue");
            if (!trees.contains(tree)) {
                trees.add(tree);
            }
            values.put("tree", trees.indexOf(tree));
        }
        return values;
    }

    private static Map<String, Object> node(Network network, Layout layout, int node, List<Map<String, Object>> ports) {
        return Map.of(
                "name", network.nodes().get(node),
                "id", layout.identifier(node),
                "host", network.isHost(node),
                "ports", layout.ports(node).stream().map(ports::get).toList(),
                "stacks", layout.stacks(node).stream().map(NedWriter::stack).toList(),
                "table", layout.table(node));
    }

    private static Map<String, Object> stack(Layout.Stack stack) {
        Map<String, Object> values = new HashMap<>(
                Map.of("row", stack.row(), "sends", stack.sends(), "address", stack.address(), "peer", stack.peer()));
        if (stack.group() != null) {
            values.put("group", stack.group());
        }
        return values;
    }
}
