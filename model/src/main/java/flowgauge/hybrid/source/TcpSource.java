package flowgauge.hybrid.source;

import flowgauge.engine.EngineException;
import flowgauge.engine.Run;
import flowgauge.hybrid.queue.DropListener;
import flowgauge.hybrid.queue.Fabric;
import flowgauge.hybrid.queue.FluidStream;
import flowgauge.hybrid.queue.StreamPath;
import flowgauge.hybrid.tcp.Connection;
import flowgauge.hybrid.tcp.Load;
import flowgauge.hybrid.tcp.TcpPath;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A long-lived connection, or the connections of an ON/OFF group. They share streams and differ in their windows. */
public final class TcpSource implements Source, DropListener {
    private static final int MOST_CONNECTIONS = 100_000;

    private final TcpSettings tcp;
    private final TcpPath tcpPath;
    private final SplittableRandom random;
    private final @Nullable OnOffGroup transfers;
    private final List<Connection> connections = new ArrayList<>();
    private final Load load = new Load();
    private double startSeconds;
    private double stopSeconds;
    private double lastStepSeconds;
    private double timingOutSeconds;

    public TcpSource(Network network, Fabric fabric, RoutedFlow row, Run run, SplittableRandom random) {
        Traffic.OverTcp traffic = (Traffic.OverTcp) row.flow().traffic();
        this.tcp = traffic.tcp();
        this.random = random;
        double stop = row.flow().stopSeconds();
        double start = run.startSeconds(row.flow());
        this.transfers = traffic instanceof Traffic.OnOff group
                ? new OnOffGroup(group, start, Math.min(stop, run.endSeconds()), random.split())
                : null;
        this.startSeconds = transfers == null ? start : transfers.nextSeconds();
        // Transfers that have begun run to their end.
        this.stopSeconds = transfers == null ? stop : Double.POSITIVE_INFINITY;
        List<StreamPath> data = new ArrayList<>();
        List<StreamPath> acks = new ArrayList<>();
        int trafficClass = row.flow().trafficClass();
        for (Route route : row.routes()) {
            StreamPath there = StreamPath.forward(
                    network, fabric, new FluidStream(8.0 * tcp.frameBytes(), trafficClass, this), route, 0);
            FluidStream answers = new FluidStream(8.0 * Wire.ACK_BYTES, trafficClass, null);
            data.add(there);
            acks.add(StreamPath.backward(network, fabric, answers, route, there.slowestFrameSeconds * tcp.ackEvery()));
        }
        this.tcpPath = new TcpPath(data, acks, tcp);
    }

    @Override
    public double plan(double nowSeconds) {
        tcpPath.observe();
        double seconds = Math.min(startSeconds, stopSeconds) - nowSeconds;
        load.clear();
        for (int i = 0; i < connections.size(); i++) {
            seconds = Math.min(seconds, connections.get(i).plan(nowSeconds, lastStepSeconds));
            load.add(connections.get(i));
        }
        tcpPath.send(load);
        return seconds;
    }

    @Override
    public void advance(double seconds) {
        lastStepSeconds = seconds;
        boolean counts = load.exposedPresence < load.presence;
        double perPresence = counts ? tcpPath.dropsPerSecond() / load.presence : 0;
        double perGrowth = counts ? tcpPath.dropsPerGrowth() : 0;
        for (int i = 0; i < connections.size(); i++) {
            Connection connection = connections.get(i);
            timingOutSeconds += connection.isTimingOut() ? seconds : 0;
            connection.advance(
                    seconds, (perPresence * connection.presence() + perGrowth * connection.pressure()) * seconds);
        }
    }

    @Override
    public void drop(double nowSeconds, boolean exposedOnly) {
        double left = random.nextDouble() * (exposedOnly ? load.exposedPresence : load.presence);
        for (Connection connection : connections) {
            left -= exposedOnly && !connection.isExposed() ? 0 : connection.presence();
            if (left < 0) {
                connection.drop(nowSeconds);
                return;
            }
        }
    }

    @Override
    public int fire(double nowSeconds) {
        if (nowSeconds >= stopSeconds) {
            connections.clear();
            startSeconds = Double.POSITIVE_INFINITY;
            stopSeconds = Double.POSITIVE_INFINITY;
            return 1;
        }
        int events = 0;
        for (int i = connections.size() - 1; i >= 0; i--) {
            Connection connection = connections.get(i);
            events += connection.fire(nowSeconds);
            if (transfers != null && connection.hasArrived(nowSeconds)) {
                connections.remove(i);
                transfers.complete(connection.openedAt, nowSeconds);
                startSeconds = transfers.nextSeconds();
                events++;
            }
        }
        while (nowSeconds >= startSeconds) {
            if (connections.size() == MOST_CONNECTIONS) {
                throw new EngineException("hybrid follows at most " + MOST_CONNECTIONS
                        + " transfers of one flow at once; use fewer sources or longer idle times");
            }
            double segments = transfers == null ? Double.POSITIVE_INFINITY : transfers.begin();
            connections.add(new Connection(tcp, tcpPath, random, nowSeconds, segments));
            startSeconds = transfers == null ? Double.POSITIVE_INFINITY : transfers.nextSeconds();
            events++;
        }
        return events;
    }

    @Override
    public double sendingBps() {
        return load.rate * tcpPath.frameBits();
    }

    @Override
    public List<StreamPath> pathsTo(int receiver) {
        return tcpPath.dataPaths();
    }

    public TcpPath tcpPath() {
        return tcpPath;
    }

    /** Returns the transfers of an ON/OFF group, or null for a long-lived connection. */
    @Nullable
    public OnOffGroup transfers() {
        return transfers;
    }

    public void startMeasuring() {
        timingOutSeconds = 0;
        tcpPath.startMeasuring();
        if (transfers != null) {
            transfers.startMeasuring();
        }
    }

    /** Returns the measured time for which its connections have waited for their timers. */
    public double timingOutSeconds() {
        return timingOutSeconds;
    }

    public int openConnections() {
        return connections.size();
    }

    /** Returns the window of a long-lived connection some time into the present step. */
    public double windowAfter(double seconds) {
        return connections.isEmpty()
                ? 0
                : connections.get(0).window() + connections.get(0).growth() * seconds;
    }
}
