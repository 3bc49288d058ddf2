package flowgauge.external.omnetpp;

import flowgauge.emit.omnetpp.Layout;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.scenario.Traffic;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Works out the figures of flows and ports from the statistics that the NED files declare. */
record ScalarFigures(Network network, Run run, Layout layout, OutputFiles scalars) {
    private static final int GAP_BYTES = 12;

    void addTo(Result.Builder result) {
        double seconds = run.durationSeconds();
        result.put(FlowMetric.THROUGHPUT, flows(flow -> deliveredBits(flow, "delivered:last") / seconds))
                .put(
                        FlowMetric.FIRST_HALF_THROUGHPUT,
                        flows(flow -> 2 * deliveredBits(flow, "firstHalf:max") / seconds))
                .put(FlowMetric.DELAY, flows(flow -> age(layout.receiver(flow), "mean")))
                .put(
                        FlowMetric.RTT,
                        flows(flow -> age(layout.receiver(flow), "mean") + age(layout.sender(flow), "mean")))
                .put(FlowMetric.LOSS, flows(this::flowLoss))
                .put(FlowMetric.DELAY_P99, flows(this::delayP99))
                .put(FlowMetric.MARKING, flows(this::marking))
                .put(PortMetric.UTILISATION, ports(this::utilisation))
                .put(PortMetric.QUEUE, ports(port -> orZero(queue(port, "waiting:timeavg"))))
                .put(
                        PortMetric.LOSS,
                        ports(port -> Math.min(1, lost(port) / Math.max(1, queue(port, "offered:count")))));
    }

    private double[] flows(IntToDoubleFunction figure) {
        return IntStream.range(0, network.flows().size()).mapToDouble(figure).toArray();
    }

    private double[] ports(IntToDoubleFunction figure) {
        return IntStream.range(0, network.ports().size()).mapToDouble(figure).toArray();
    }

    private Traffic traffic(int flow) {
        return network.flows().get(flow).flow().traffic();
    }

    /** The receivers count a long-lived flow's payload, the wire bytes of transfers, and UDP's frames. */
    private double deliveredBits(int flow, String statistic) {
        double count = orZero(scalars.get(layout.receiver(flow), statistic));
        Traffic traffic = traffic(flow);
        return switch (traffic.kind()) {
            case BULK ->
                8
                        * count
                        * traffic.frameBytes()
                        / ((Traffic.Bulk) traffic).tcp().mssBytes();
            case UDP -> 8 * count * traffic.frameBytes();
            case ON_OFF, TRANSFER, ARRIVALS -> 8 * count;
        };
    }

    private double age(String stack, String recorder) {
        return scalars.get(stack + ".eth[0].receiver", "age:" + recorder);
    }

    /** Frames in flight when measuring starts or ends are not taken for losses where no port lost any. */
    private double flowLoss(int flow) {
        double sent = scalars.get(layout.sender(flow) + ".eth[0].sender", "frames:count");
        if (sent == 0) {
            return Double.NaN;
        }
        Route route = network.flows().get(flow).routes().get(0);
        double lostOnRoute = IntStream.range(0, route.hops())
                .mapToDouble(hop -> lost(route.port(hop)))
                .sum();
        return Math.max(0, Math.min(lostOnRoute, sent - age(layout.receiver(flow), "count"))) / sent;
    }

    /** The histogram is of 1000 times the logarithm of the delay in seconds. */
    private double delayP99(int flow) {
        Histogram delays = scalars.histogram(layout.receiver(flow) + ".eth[0].receiver", "logAge:histogram");
        return Math.exp(delays.quantile(0.99) / 1000);
    }

    private double marking(int flow) {
        return traffic(flow) instanceof Traffic.OverTcp over && over.tcp().isEcnCapable()
                ? scalars.get(layout.receiver(flow) + ".eth[0].marks.counter", "marked:count")
                        / age(layout.receiver(flow), "count")
                : Double.NaN;
    }

    private double queue(int port, String statistic) {
        return scalars.get(layout.queue(port), statistic);
    }

    private double lost(int port) {
        return queue(port, "dropped:count")
                + scalars.get(layout.networkInterface(Port.reverse(port)), "corrupted:count");
    }

    /** A frame counts as sent when it starts, so a full port can seem busy for one frame too long. */
    private double utilisation(int port) {
        String sender = layout.networkInterface(port);
        double bits = 8 * (scalars.get(sender, "sent:sum") + GAP_BYTES * scalars.get(sender, "sent:count"));
        return Math.min(1, bits / network.ports().get(port).link().rateBps() / run.durationSeconds());
    }

    private static double orZero(double statisticOfNothing) {
        return Double.isFinite(statisticOfNothing) ? statisticOfNothing : 0;
    }
}
