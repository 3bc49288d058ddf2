package flowgauge.external.exec;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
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
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the routed scenario for a user's program, with every default filled in and a key left out where its feature
 * is unused. It is ASCII, so that the program's locale does not matter, and has one line for each node, port and flow.
 */
final class ScenarioJson {
    /** Raised when a key goes or changes its meaning, but not for a new one. */
    private static final int VERSION = 1;

    private static final JsonFactory FACTORY =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Network network;
    private final Run run;
    private final JsonGenerator json;

    private interface Item {
        void write(int index) throws IOException;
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
        json.writeNumberField("version", VERSION);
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
        Red red = fifo.red();
        if (red != null) {
            json.writeObjectFieldStart("red");
            json.writeNumberField("min_frames", red.minFrames());
            json.writeNumberField("max_frames", red.maxFrames());
            json.writeNumberField("probability", red.maxProbability());
            json.writeNumberField("weight", red.averagingWeight());
            json.writeEndObject();
        }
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
        json.writeStringField(
                "type", traffic instanceof Traffic.Udp ? "udp" : traffic instanceof Traffic.OnOff ? "onoff" : "tcp");
        json.writeNumberField("frame_bytes", traffic.frameBytes());
        if (traffic instanceof Traffic.OverTcp over) {
            TcpSettings tcp = over.tcp();
            json.writeObjectFieldStart("tcp");
            json.writeStringField("variant", tcp.variant().toString());
            json.writeNumberField("window", tcp.window());
            json.writeNumberField("mss_bytes", tcp.mssBytes());
            json.writeNumberField("rto_s", tcp.rtoSeconds());
            json.writeNumberField("ack_every", tcp.ackEvery());
            json.writeNumberField("initial_window", tcp.initialWindow());
            json.writeEndObject();
        }
        if (traffic instanceof Traffic.OnOff sources) {
            json.writeNumberField("count", sources.count());
            distribution("size_bytes", sources.size());
            distribution("idle_s", sources.idle());
        } else if (traffic instanceof Traffic.Udp udp) {
            json.writeNumberField("rate_bps", udp.rateBps());
            Traffic.Bursts bursts = udp.bursts();
            if (bursts != null) {
                distribution("burst_s", bursts.burst());
                distribution("idle_s", bursts.idle());
            }
        }
    }

    private void distribution(String name, Distribution distribution) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("mean", distribution.mean());
        String kind = distribution instanceof Distribution.Constant ? "constant" : "exponential";
        if (distribution instanceof Distribution.Pareto pareto) {
            kind = "pareto";
            json.writeNumberField("shape", pareto.shape());
        } else if (distribution instanceof Distribution.PowerTail tail) {
            kind = "power-tail";
            json.writeNumberField("shape", tail.shape());
            json.writeNumberField("phases", tail.phases());
        }
        json.writeStringField("distribution", kind);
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
