package flowgauge.report.page;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.report.chart.Numbers;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Column;
import flowgauge.report.page.View.Heading;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the ports on a flow's path at which a model's queue or loss differs most from the reference's. */
record Suspects(Network network, Result model, Result reference) {
    private static final int PORTS_A_FLOW = 3;

    /** A difference that would move the throughput by less than this part explains nothing. */
    private static final double LEAST_EFFECT = 0.005;

    /** Loss well below this hardly slows a flow, so ratios of smaller losses count for little. */
    private static final double SMALL_LOSS = 1e-3;

    private static final List<Heading> HEADINGS = List.of(
            new Heading("", 3), new Heading("Queue (frames)", 2), new Heading("Loss (%)", 2), new Heading("", 1));
    private static final List<Column> COLUMNS = List.of(
            Column.text("Flow"),
            Column.text("Port"),
            Column.text("Carries its"),
            Column.number("model"),
            Column.number("ref."),
            Column.number("model"),
            Column.number("ref."),
            Column.text("In the model"));

    /** A port, with the rough part by which each of its two differences would change a flow's throughput. */
    record Suspect(int port, boolean acks, double queueEffect, double lossEffect) {
        double effect() {
            return queueEffect + lossEffect;
        }
    }

    /** Returns the ports of a flow's data and ACKs that differ, the most telling first, without those that it dwarfs. */
    List<Suspect> of(int flow) {
        RoutedFlow routed = network.flows().get(flow);
        Map<Integer, Boolean> carriesAcks = new LinkedHashMap<>();
        for (Route route : routed.routes()) {
            for (int hop = 0; hop < route.hops(); hop++) {
                carriesAcks.put(route.port(hop), false);
                if (routed.flow().traffic() instanceof Traffic.OverTcp) {
                    carriesAcks.putIfAbsent(route.ackPort(hop), true);
                }
            }
        }
        List<Suspect> ranked = carriesAcks.entrySet().stream()
                .map(port -> suspect(flow, port.getKey(), port.getValue()))
                .filter(suspect -> suspect.effect() >= LEAST_EFFECT)
                .sorted(Comparator.comparingDouble(Suspect::effect).reversed())
                .limit(PORTS_A_FLOW)
                .toList();
        return ranked.stream()
                .filter(suspect -> suspect.effect() >= ranked.get(0).effect() / 5)
                .toList();
    }

    /** Throughput goes as 1 / (RTT * sqrt(loss)); a lost ACK costs only as much as it is likely. */
    private Suspect suspect(int flow, int port, boolean acks) {
        double frameSeconds = 8.0
                * network.flows().get(flow).flow().traffic().frameBytes()
                / network.ports().get(port).link().rateBps();
        double waitSeconds =
                Math.abs(model.get(PortMetric.QUEUE, port) - reference.get(PortMetric.QUEUE, port)) * frameSeconds;
        double rttSeconds = frameSeconds;
        for (Result side : List.of(model, reference)) {
            rttSeconds = Math.max(
                    rttSeconds,
                    Math.max(orZero(side.get(FlowMetric.RTT, flow)), orZero(side.get(FlowMetric.DELAY, flow))));
        }
        double ours = model.get(PortMetric.LOSS, port);
        double theirs = reference.get(PortMetric.LOSS, port);
        double lossEffect =
                acks ? Math.abs(ours - theirs) : Math.abs(Math.log((ours + SMALL_LOSS) / (theirs + SMALL_LOSS))) / 2;
        return new Suspect(port, acks, orZero(waitSeconds / rttSeconds), orZero(lossEffect));
    }

    private static double orZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }

    View.Table table(List<Integer> flows) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int flow : flows) {
            Cell name = Cell.of(network.flows().get(flow).name());
            List<Suspect> suspects = of(flow);
            suspects.forEach(suspect -> rows.add(row(name, suspect)));
            if (suspects.isEmpty()) {
                boolean known = !Double.isNaN(model.get(PortMetric.QUEUE, 0) + reference.get(PortMetric.QUEUE, 0));
                List<Cell> row = new ArrayList<>(Collections.nCopies(COLUMNS.size(), Cell.of("")));
                row.set(0, name);
                row.set(
                        COLUMNS.size() - 1,
                        Cell.of(
                                known
                                        ? "queue and loss agree all along its path"
                                        : "one of the engines reports no ports"));
                rows.add(row);
            }
        }
        return new View.Table(HEADINGS, COLUMNS, rows);
    }

    private List<Cell> row(Cell flow, Suspect suspect) {
        int port = suspect.port();
        boolean queue = suspect.queueEffect() >= suspect.lossEffect();
        PortMetric metric = queue ? PortMetric.QUEUE : PortMetric.LOSS;
        boolean more = model.get(metric, port) > reference.get(metric, port);
        String queueStyle = queue ? "bad" : "";
        String lossStyle = queue ? "" : "bad";
        return List.of(
                flow,
                Cell.of(network.portName(port)),
                Cell.of(suspect.acks() ? "ACKs" : "data"),
                Cell.of(Numbers.padded(model.get(PortMetric.QUEUE, port))).withStyle(queueStyle),
                Cell.of(Numbers.padded(reference.get(PortMetric.QUEUE, port))).withStyle(queueStyle),
                Cell.of(Numbers.padded(100 * model.get(PortMetric.LOSS, port))).withStyle(lossStyle),
                Cell.of(Numbers.padded(100 * reference.get(PortMetric.LOSS, port)))
                        .withStyle(lossStyle),
                Cell.of(
                        queue
                                ? "the queue is too " + (more ? "long" : "short")
                                : "the loss is too " + (more ? "high" : "low")));
    }
}
