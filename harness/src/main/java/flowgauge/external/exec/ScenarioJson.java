package flowgauge.external.exec;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the routed scenario for a user's program, with every default filled in and a key left out where its feature
 * is unused. It is ASCII, so that the program's locale does not matter, and has one line for each node, port, flow
 * and transfer.
 */
final class ScenarioJson {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Network network;
    private final Run run;
    private final JsonGenerator json;

    private interface Item {
        void write(int index) throws IOException;
    }

    /** Some fields of an object. As a value it comes from a switch expression, which must cover every kind. */
    private interface Part {
        void write() throws IOException;
    }

    private ScenarioJson(Network network, Run run, JsonGenerator json) {
        this.network = network;
        this.run = run;
        this.json = json;
    }

    static void write(Network network, Run run, Path file) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(file.toFile(), JsonEncoding.UTF8)) {
            new ScenarioJson(network, run, json).scenario();
            json.writeRaw('\n');
        }
    }

    private void scenario() throws IOException {
        json.writeStartObject();
        List<String> extensions = Extensions.usedBy(network);
        // The least version that holds the scenario, so that older programs read all that they ever could.
        json.writeNumberField("version", extensions.isEmpty() ? 1 : 2);
        if (!extensions.isEmpty()) {
            json.writeFieldName("features");
            json.writeArray(extensions.toArray(String[]::new), 0, extensions.size());
        }
        json.writeStringField("name", network.scenario().name());
        json.writeObjectFieldStart("run");
        json.writeNumberField("warmup_s", run.warmupSeconds());
        json.writeNumberField("duration_s", run.durationSeconds());
        json.writeNumberField("seed", run.seed());
        json.writeEndObject();
        json.writeNumberField("host_jitter_s", network.scenario().defaults().hostJitterSeconds());
        lines("nodes", network.nodes().size(), this::node);
        lines("ports", network.ports().size(), this::port);
        lines("flows", network.flows().size(), this::flow);
        if (!extensions.isEmpty()) {
            List<Transfers.Transfer> transfers = Transfers.of(network, run);
            lines("transfers", transfers.size(), index -> transfer(transfers.get(index)));
        }
        json.writeEndObject();
    }

    private void lines(String name, int count, Item item) throws IOException {
        json.writeArrayFieldStart(name);
        for (int index = 0; index < count; index++) {
            json.writeRaw('\n');
            json.writeStartObject();
            item.write(index);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void node(int index) throws IOException {
        json.writeStringField("name", network.nodes().get(index));
        json.writeStringField("type", network.isHost(index) ? "host" : "switch");
        json.writeNumberField("processing_s", network.processingSeconds(index));
        Switch node = network.switchAt(index);
        SwitchProfile profile = node == null ? null : node.profile();
        if (profile != null) {
            json.writeObjectFieldStart("profile");
            json.writeStringField("architecture", profile.architecture().toString());
            json.writeNumberField("service_rate_bps", profile.serviceRateBps());
            json.writeNumberField("queue_frames", profile.queueFrames());
            json.writeNumberField("readmit_frames", profile.readmitFrames());
            json.writeNumberField("latency_s", profile.latencySeconds());
            json.writeEndObject();
        }
    }

    private void port(int index) throws IOException {
        Port port = network.ports().get(index);
        ends(network.portName(index), port.from(), port.to());
        json.writeNumberField("rate_bps", port.link().rateBps());
        json.writeNumberField("delay_s", port.link().delaySeconds());
        json.writeNumberField("loss", port.link().loss());
        json.writeFieldName("queue");
        queue(port.queue());
    }

    private void ends(String name, int from, int to) throws IOException {
        json.writeStringField("name", name);
        json.writeStringField("from", network.nodes().get(from));
        json.writeStringField("to", network.nodes().get(to));
    }

    private void queue(Queue queue) throws IOException {
        json.writeStartObject();
        json.writeNumberField("weight", queue.weight());
        ifFinite("shape_bps", queue.shapeBps());
        if (queue instanceof Queue.Scheduler scheduler) {
            json.writeStringField("scheduler", scheduler.discipline().toString());
            json.writeArrayFieldStart("children");
            for (Queue child : scheduler.children()) {
                queue(child);
            }
            json.writeEndArray();
        } else if (queue instanceof Queue.Fifo fifo) {
            fifo(fifo);
        }
        json.writeEndObject();
    }

    private void fifo(Queue.Fifo fifo) throws IOException {
        Integer taken = fifo.trafficClass();
        if (taken != null) {
            json.writeNumberField("class", taken.intValue());
        }
        if (!fifo.limit().isUnlimited()) {
            json.writeNumberField(
                    fifo.limit().inBytes() ? "limit_bytes" : "limit_frames",
                    fifo.limit().amount());
        }
        Part aqm =
                switch (fifo.aqm().kind()) {
                    case DROP_TAIL -> () -> {};
                    case RED -> () -> object("red", () -> red((Red) fifo.aqm()));
                    case STEP_MARKING ->
                        () -> json.writeNumberField("mark_frames", ((Aqm.StepMarking) fifo.aqm()).thresholdFrames());
                    case CODEL -> () -> object("codel", () -> codel((Aqm.CoDel) fifo.aqm()));
                    case FQ_CODEL -> () -> object("fq_codel", () -> fqCodel((Aqm.FqCoDel) fifo.aqm()));
                };
        aqm.write();
    }

    private void red(Red red) throws IOException {
        json.writeNumberField("min_frames", red.minFrames());
        json.writeNumberField("max_frames", red.maxFrames());
        json.writeNumberField("probability", red.maxProbability());
        json.writeNumberField("weight", red.averagingWeight());
    }

    private void codel(Aqm.CoDel codel) throws IOException {
        json.writeNumberField("target_s", codel.targetSeconds());
        json.writeNumberField("interval_s", codel.intervalSeconds());
    }

    private void fqCodel(Aqm.FqCoDel fq) throws IOException {
        codel(fq.codel());
        json.writeNumberField("flows", fq.flows());
    }

    private void flow(int index) throws IOException {
        RoutedFlow row = network.flows().get(index);
        Flow flow = row.flow();
        ends(row.name(), row.from(), row.to());
        if (flow.to().size() > 1) {
            json.writeStringField("multicast", flow.name());
        }
        json.writeNumberField("class", flow.trafficClass());
        json.writeNumberField("start_s", run.startSeconds(flow));
        ifFinite("stop_s", flow.stopSeconds());
        traffic(flow.traffic());
        json.writeArrayFieldStart("routes");
        for (Route route : row.routes()) {
            json.writeStartObject();
            json.writeNumberField("share", route.share());
            ports("ports", route.hops(), route::port);
            ports("ack_ports", flow.traffic() instanceof Traffic.OverTcp ? route.hops() : 0, route::ackPort);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void traffic(Traffic traffic) throws IOException {
        json.writeStringField("type", traffic.kind().toString());
        json.writeNumberField("frame_bytes", traffic.frameBytes());
        if (traffic instanceof Traffic.OverTcp over) {
            object("tcp", () -> tcp(over.tcp()));
        }
        Part rest =
                switch (traffic.kind()) {
                    case BULK -> () -> {};
                    case UDP -> () -> udp((Traffic.Udp) traffic);
                    case ON_OFF -> () -> onOff((Traffic.OnOff) traffic);
                    case TRANSFER ->
                        () -> distribution("size_bytes", new Distribution.Constant((double)
                                ((Traffic.Transfer) traffic).sizeBytes()));
                    case ARRIVALS -> () -> arrivals((Traffic.Arrivals) traffic);
                };
        rest.write();
    }

    private void tcp(TcpSettings tcp) throws IOException {
        json.writeStringField("variant", tcp.variant().toString());
        json.writeNumberField("window", tcp.window());
        json.writeNumberField("mss_bytes", tcp.mssBytes());
        json.writeNumberField("rto_s", tcp.rtoSeconds());
        json.writeNumberField("ack_every", tcp.ackEvery());
        json.writeNumberField("initial_window", tcp.initialWindow());
        if (tcp.isEcnCapable()) {
            json.writeBooleanField("ecn", true);
        }
    }

    private void udp(Traffic.Udp udp) throws IOException {
        json.writeNumberField("rate_bps", udp.rateBps());
        Traffic.Bursts bursts = udp.bursts();
        if (bursts != null) {
            distribution("burst_s", bursts.burst());
            distribution("idle_s", bursts.idle());
        }
    }

    private void onOff(Traffic.OnOff sources) throws IOException {
        json.writeNumberField("count", sources.count());
        distribution("size_bytes", sources.size());
        distribution("idle_s", sources.idle());
    }

    private void arrivals(Traffic.Arrivals arrivals) throws IOException {
        json.writeNumberField("load_bps", arrivals.loadBps());
        distribution("size_bytes", arrivals.size());
    }

    private void transfer(Transfers.Transfer transfer) throws IOException {
        json.writeNumberField("flow", transfer.flow());
        json.writeNumberField("route", transfer.route());
        json.writeNumberField("start_s", transfer.startSeconds());
        json.writeNumberField("size_bytes", transfer.sizeBytes());
        json.writeBooleanField("measured", transfer.measured());
    }

    private void distribution(String name, Distribution distribution) throws IOException {
        Part parameters =
                switch (distribution.kind()) {
                    case CONSTANT, EXPONENTIAL -> () -> {};
                    case PARETO -> () -> json.writeNumberField("shape", ((Distribution.Pareto) distribution).shape());
                    case POWER_TAIL ->
                        () -> {
                            json.writeNumberField("shape", ((Distribution.PowerTail) distribution).shape());
                            json.writeNumberField("phases", ((Distribution.PowerTail) distribution).phases());
                        };
                    case EMPIRICAL -> () -> points((Distribution.Empirical) distribution);
                };
        object(name, () -> {
            json.writeNumberField("mean", distribution.mean());
            parameters.write();
            json.writeStringField("distribution", distribution.kind().toString());
        });
    }

    private void points(Distribution.Empirical cdf) throws IOException {
        json.writeArrayFieldStart("points");
        for (Distribution.Empirical.Point point : cdf.points()) {
            json.writeArray(new double[] {point.value(), point.probability()}, 0, 2);
        }
        json.writeEndArray();
    }

    private void object(String name, Part fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write();
        json.writeEndObject();
    }

    private void ports(String name, int hops, IntUnaryOperator port) throws IOException {
        json.writeFieldName(name);
        json.writeArray(IntStream.range(0, hops).map(port).toArray(), 0, hops);
    }

    private void ifFinite(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        }
    }
}
