package flowgauge.emit.ns3;

import static flowgauge.emit.ns3.ScenarioText.comment;
import static flowgauge.emit.ns3.ScenarioText.ports;
import static flowgauge.emit.ns3.ScenarioText.words;

import flowgauge.emit.TemplateValues;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.BitSet;
import java.util.Objects;

/** Writes the table of links, queue discs and flows that the program of {@code ns3:stack} reads. */
final class StackTable {
    /** A point-to-point device delivers a packet before this gap, and Ethernet's wire time includes it. */
    private static final int GAP_BYTES = 36;

    private static final int UDP_OVERHEAD_BYTES = 66;
    private static final int IP_BYTES_OF_FULL_FRAME = 1500;
    private static final long LARGEST_LIMIT = 2_000_000_000;

    private final Network network;
    private final Run run;
    private final StringBuilder out = new StringBuilder();

    StackTable(Network network, Run run) {
        this.network = network;
        this.run = run;
    }

    String text() {
        line(0, "nodes", network.nodes().size(), "ports", network.ports().size());
        BitSet left = TemplateValues.usedPorts(network);
        for (int port = left.nextSetBit(0); port >= 0; port = left.nextSetBit(port + 1)) {
            Port forward = network.ports().get(port);
            out.append('\n');
            line(0, "link", forward.from(), forward.to(), "delay", delaySeconds(port));
            port(port);
            // A channel has one delay, so a way back with another delay gets a link of its own.
            int back = Port.reverse(port);
            if (left.get(back) && delaySeconds(back) == delaySeconds(port)) {
                port(back);
                left.clear(back);
            }
            left.clear(port);
        }
        network.flows().forEach(this::flow);
        return out.append("\nend\n").toString();
    }

    /** Half of a switch's processing time goes to each link at it, which keeps links symmetric. */
    private double delaySeconds(int index) {
        Port port = network.ports().get(index);
        double processing = (network.processingSeconds(port.from()) + network.processingSeconds(port.to())) / 2;
        double seconds = port.link().delaySeconds()
                + processing
                + 8.0 * GAP_BYTES / port.link().rateBps();
        return Math.rint(seconds * 1e12) / 1e12;
    }

    private void port(int index) {
        Port port = network.ports().get(index);
        String link = words("rate", port.link().rateBps(), "loss", port.link().loss());
        line(1, "port", index, "from", port.from(), link, comment(network.portName(index)));
        queue(
                port.queue(),
                2,
                "",
                port.queue().leaves().size() == 1 ? 1 : 0,
                port.link().rateBps());
    }

    /** The device's own queue holds one frame, which a lone FIFO counts as {@code inDevice}. */
    private void queue(Queue queue, int depth, String weight, int inDevice, double rateBps) {
        if (queue instanceof Queue.Fifo fifo) {
            line(
                    depth,
                    weight,
                    "class",
                    Objects.requireNonNullElse(fifo.trafficClass(), -1),
                    disc(fifo, inDevice, rateBps));
        } else if (queue instanceof Queue.Scheduler scheduler) {
            if (scheduler.children().size() == 1) {
                queue(scheduler.children().get(0), depth, weight, inDevice, rateBps);
                return;
            }
            line(depth, weight, scheduler.discipline(), scheduler.children().size());
            for (Queue child : scheduler.children()) {
                String share =
                        switch (scheduler.discipline()) {
                            case PRIORITY -> "";
                            case WFQ -> words("weight", child.weight());
                        };
                queue(child, depth + 1, share, inDevice, rateBps);
            }
        }
    }

    /** Returns a queue disc in the syntax of ns-3's ObjectFactory. */
    private String disc(Queue.Fifo fifo, int inDevice, double rateBps) {
        String size = "MaxSize=" + size(fifo.limit(), inDevice);
        Aqm aqm = fifo.aqm();
        return switch (aqm.kind()) {
            case DROP_TAIL -> factory("Fifo", size);
            case RED -> {
                Red red = (Red) aqm;
                double shift = Math.min(red.minFrames(), inDevice);
                String ramp = thresholds(red.minFrames() - shift, red.maxFrames() - shift, red.averagingWeight());
                String link = "LinkBandwidth=" + Math.round(rateBps) + "bps";
                yield factory("Red", size, ramp, "LInterm=" + words(1 / red.maxProbability()), link);
            }
            case STEP_MARKING -> {
                int frames = ((Aqm.StepMarking) aqm).thresholdFrames() - inDevice;
                yield factory("Red", size, thresholds(frames, frames, 1));
            }
            case CODEL -> factory("CoDel", size, times((Aqm.CoDel) aqm));
            case FQ_CODEL -> {
                Aqm.FqCoDel fq = (Aqm.FqCoDel) aqm;
                String salt = "Perturbation=" + Integer.toUnsignedString((int) run.seed());
                yield factory("FqCoDel", size, times(fq.codel()), "Flows=" + fq.flows(), salt);
            }
        };
    }

    private static String factory(String disc, String... attributes) {
        return "ns3::" + disc + "QueueDisc[" + String.join("|", attributes) + "]";
    }

    /** A queue disc counts the bytes of IP packets, so a limit in bytes is scaled to hold as many full frames. */
    private static String size(Limit limit, int inDevice) {
        long amount = Math.min(limit.amount(), LARGEST_LIMIT);
        return limit.inBytes()
                ? (amount * IP_BYTES_OF_FULL_FRAME / Wire.FULL_FRAME_BYTES - (long) inDevice * IP_BYTES_OF_FULL_FRAME)
                        + "B"
                : (amount - inDevice) + "p";
    }

    private static String thresholds(double min, double max, double weight) {
        return "MinTh=" + words(min) + "|MaxTh=" + words(max) + "|QW=" + words(weight);
    }

    private static String times(Aqm.CoDel codel) {
        return "Target=" + time(codel.targetSeconds()) + "|Interval=" + time(codel.intervalSeconds());
    }

    private static String time(double seconds) {
        return words(seconds) + "s";
    }

    private void flow(RoutedFlow row) {
        Flow flow = row.flow();
        Route route = row.routes().get(0);
        String stop = Double.isFinite(flow.stopSeconds()) ? words("stop", flow.stopSeconds()) : "";
        String when = words("start", run.startSeconds(flow), stop, "class", flow.trafficClass());
        int frame = flow.traffic().frameBytes();
        String forward = words("ports", ports(route, route::port));
        out.append('\n');
        switch (flow.traffic().kind()) {
            case BULK -> {
                TcpSettings tcp = ((Traffic.Bulk) flow.traffic()).tcp();
                line(0, "flow tcp", tcp.isEcnCapable() ? "ecn" : "", when, comment(flow.name()));
                line(1, "payload", tcp.mssBytes(), "frame", frame, forward, "back", ports(route, route::ackPort));
                tcp(tcp);
            }
            case UDP -> {
                line(0, "flow udp", when, comment(flow.name()));
                double rateBps = ((Traffic.Udp) flow.traffic()).rateBps();
                line(1, "payload", frame - UDP_OVERHEAD_BYTES, "frame", frame, forward, "rate", rateBps);
            }
            case ON_OFF, TRANSFER, ARRIVALS -> throw new IllegalArgumentException("unsupported flow " + flow.name());
        }
    }

    /** The send buffer caps the window: ns-3 crashes in recovery when the receive window is the limit. */
    private void tcp(TcpSettings tcp) {
        long windowBytes = (long) tcp.window() * tcp.mssBytes();
        line(1, "congestion", ScenarioText.congestionControl(tcp.variant()));
        set("TcpSocket::SegmentSize", tcp.mssBytes());
        set("TcpSocket::SndBufSize", windowBytes);
        set("TcpSocket::RcvBufSize", Math.max(2 * windowBytes, 1 << 17));
        set("TcpSocket::InitialSlowStartThreshold", windowBytes);
        set("TcpSocket::InitialCwnd", Math.min(tcp.window(), tcp.initialWindow()));
        set("TcpSocket::DelAckCount", tcp.ackEvery());
        set("TcpSocket::ConnTimeout", time(Math.max(1, tcp.rtoSeconds())));
        set("TcpSocketBase::MinRto", time(tcp.rtoSeconds()));
        set("TcpSocketBase::ClockGranularity", time(Math.min(1e-3, tcp.rtoSeconds())));
        set("TcpSocketBase::Sack", tcp.variant().usesSack());
        set("TcpSocketBase::UseEcn", tcp.isEcnCapable() ? "On" : "Off");
        set("TcpSocketState::EnablePacing", tcp.variant() == TcpSettings.Variant.BBR);
    }

    private void set(String attribute, Object value) {
        line(1, "set", "ns3::" + attribute, value);
    }

    private void line(int depth, Object... words) {
        out.append("  ".repeat(depth)).append(words(words)).append('\n');
    }
}
