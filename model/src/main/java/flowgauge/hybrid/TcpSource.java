package flowgauge.hybrid;

import flowgauge.engine.Run;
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
final class TcpSource implements Source {
    private final TcpSettings tcp;
    private final Circuit circuit;
    private final SplittableRandom random;
    private final @Nullable Transfers transfers;
    private final List<Connection> connections = new ArrayList<>();
    private double startSeconds;
    private double stopSeconds;
    private double lastStepSeconds;
    private double rate;
    private double presence;
    private double exposedPresence;

    TcpSource(Network network, Fabric fabric, RoutedFlow row, Run run, SplittableRandom random) {
        Traffic.OverTcp traffic = (Traffic.OverTcp) row.flow().traffic();
        this.tcp = traffic.tcp();
        this.random = random;
        this.stopSeconds = row.flow().stopSeconds();
        double start = run.startSeconds(row.flow());
        this.transfers = traffic instanceof Traffic.OnOff group
                ? new Transfers(group, start, Math.min(stopSeconds, run.endSeconds()), random.split())
                : null;
        this.startSeconds = transfers == null ? start : transfers.nextSeconds();
        List<Path> data = new ArrayList<>();
        List<Path> acks = new ArrayList<>();
        int trafficClass = row.flow().trafficClass();
        for (Route route : row.routes()) {
            Path there = Path.forward(network, fabric, new Stream(8.0 * tcp.frameBytes(), trafficClass, this), route, 0);
            Stream answers = new Stream(8.0 * Wire.ACK_BYTES, trafficClass, null);
            data.add(there);
            acks.add(Path.backward(network, fabric, answers, route, there.slowestFrameSeconds * tcp.ackEvery()));
        }
        this.circuit = new Circuit(data, acks, tcp);
    }

    @Override
    public double plan(double nowSeconds) {
        circuit.observe();
        double seconds = Math.min(startSeconds, stopSeconds) - nowSeconds;
        double growth = 0;
        double clockedGrowth = 0;
        boolean clocked = false;
        int probing = 0;
        rate = 0;
        presence = 0;
        exposedPresence = 0;
        for (int i = 0; i < connections.size(); i++) {
            Connection connection = connections.get(i);
            seconds = Math.min(seconds, connection.plan(nowSeconds, lastStepSeconds));
            rate += connection.rate();
            probing += connection.isProbing() ? 1 : 0;
            growth += connection.pressure();
            presence += connection.presence();
            if (connection.isExposed()) {
                exposedPresence += connection.presence();
            }
            if (connection.isClocked()) {
                clocked = true;
                clockedGrowth += connection.pressure();
            }
        }
        double trend = rate > 0 ? clockedGrowth / circuit.roundTripSeconds() / rate : 0;
        circuit.send(
                rate, trend, growth, presence > 0 ? exposedPresence / presence : 0, clocked, probing);
        return seconds;
    }

    @Override
    public void advance(double seconds) {
        lastStepSeconds = seconds;
        boolean counts = exposedPresence < presence;
        double perPresence = counts ? circuit.dropsPerSecond() / presence : 0;
        double perGrowth = counts ? circuit.dropsPerGrowth() : 0;
        for (int i = 0; i < connections.size(); i++) {
            Connection connection = connections.get(i);
            connection.advance(
                    seconds, (perPresence * connection.presence() + perGrowth * connection.pressure()) * seconds);
        }
    }

    /** Lets a drop fall on one of its connections, or on one of those that it would be news to. */
    void drop(double nowSeconds, boolean exposedOnly) {
        double left = random.nextDouble() * (exposedOnly ? exposedPresence : presence);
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
            double segments = transfers == null ? Double.POSITIVE_INFINITY : transfers.begin();
            connections.add(new Connection(tcp, circuit, random, nowSeconds, segments));
            startSeconds = transfers == null ? Double.POSITIVE_INFINITY : transfers.nextSeconds();
            events++;
        }
        return events;
    }

    @Override
    public double sendingBps() {
        return rate * circuit.frameBits();
    }

    @Override
    public List<Path> pathsTo(int receiver) {
        return circuit.dataPaths();
    }

    Circuit circuit() {
        return circuit;
    }

    /** Returns the transfers of an ON/OFF group, or null for a long-lived connection. */
    @Nullable
    Transfers transfers() {
        return transfers;
    }

    int openConnections() {
        return connections.size();
    }

    /** Returns the window of a long-lived connection some time into the present step. */
    double windowAfter(double seconds) {
        return connections.isEmpty()
                ? 0
                : connections.get(0).window() + connections.get(0).growth() * seconds;
    }
}
