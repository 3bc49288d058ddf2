package flowgauge.fct;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shares the links anew by progressive filling whenever a transfer starts or ends. A transfer's time is that of its
 * bits, plus the handshake and the way to the receiver on an idle path.
 */
final class MaxMinSharing {
    private final Network network;
    private final Run run;
    private final EventList events;
    private final List<Active> active = new ArrayList<>();
    private final double[] deliveredBits;
    private final double[] spareBps;
    private final int[] rising;
    private double updatedSeconds;
    private long sharings;

    private static final class Active {
        final Route route;
        final int row;
        final Runnable onSent;
        double bits;
        double rateBps;

        Active(Route route, int row, double bits, Runnable onSent) {
            this.route = route;
            this.row = row;
            this.bits = bits;
            this.onSent = onSent;
        }
    }

    MaxMinSharing(Network network, Run run) {
        this.network = network;
        this.run = run;
        events = new EventList(run);
        deliveredBits = new double[network.flows().size()];
        spareBps = new double[network.ports().size()];
        rising = new int[spareBps.length];
    }

    Result.Builder solve() {
        List<Transfers.Transfer> transfers = Transfers.of(network, run);
        double[] seconds = new double[transfers.size()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        for (int i = 0; i < seconds.length; i++) {
            int index = i;
            Transfers.Transfer transfer = transfers.get(i);
            RoutedFlow flow = network.flows().get(transfer.flow());
            TcpSettings tcp = ((Traffic.OverTcp) flow.flow().traffic()).tcp();
            Route route = flow.routes().get(transfer.route());
            double bytes = (double) transfer.sizeBytes();
            double bits = 8 * (bytes + Math.ceil(bytes / tcp.mssBytes()) * Wire.TCP_OVERHEAD_BYTES);
            double latency = latencySeconds(route, Math.min(bits, 8.0 * tcp.frameBytes()));
            events.runUntil(transfer.startSeconds());
            active.add(new Active(route, transfer.flow(), bits, () -> {
                if (events.now() + latency <= run.endSeconds()) {
                    seconds[index] = events.now() + latency - transfer.startSeconds();
                }
            }));
            share();
        }
        events.runUntil(run.endSeconds());
        share();
        return Result.builder(network)
                .put(
                        FlowMetric.THROUGHPUT,
                        Arrays.stream(deliveredBits)
                                .map(bits -> bits / run.durationSeconds())
                                .toArray())
                .transfers(transfers, seconds, run)
                .engineSeconds(events.elapsedSeconds());
    }

    private double latencySeconds(Route route, double frameBits) {
        double seconds = 0;
        double slowest = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port out = network.ports().get(route.port(hop));
            Port back = network.ports().get(route.ackPort(hop));
            seconds += 2 * FluidNetwork.latencySeconds(network, out)
                    + (Way.ACK_BITS + frameBits) / out.link().rateBps()
                    + FluidNetwork.latencySeconds(network, back)
                    + Way.ACK_BITS / back.link().rateBps();
            slowest = Math.max(slowest, frameBits / out.link().rateBps());
        }
        return seconds - slowest;
    }

    private void share() {
        double now = events.now();
        for (Active each : active) {
            each.bits -= each.rateBps * (now - updatedSeconds);
            deliveredBits[each.row] += each.rateBps * Math.max(0, now - Math.max(updatedSeconds, run.warmupSeconds()));
        }
        updatedSeconds = now;
        List<Active> sent = active.stream()
                .filter(each -> each.bits <= 4 * Math.ulp(now) * each.rateBps + 1e-3)
                .toList();
        active.removeAll(sent);
        sent.forEach(each -> each.onSent.run());
        fill();
        long sharing = ++sharings;
        active.stream()
                .mapToDouble(each -> each.bits / each.rateBps)
                .min()
                .ifPresent(next -> events.at(now + next, () -> {
                    if (sharing == sharings) {
                        share();
                    }
                }));
    }

    /** Raises all rates together, and holds each when a link of its route is full. */
    private void fill() {
        List<Active> free = new ArrayList<>(active);
        for (Active each : free) {
            for (int hop = 0; hop < each.route.hops(); hop++) {
                spareBps[each.route.port(hop)] =
                        network.ports().get(each.route.port(hop)).link().rateBps();
                rising[each.route.port(hop)]++;
            }
        }
        while (!free.isEmpty()) {
            double level = free.stream().mapToDouble(this::fairBps).min().orElseThrow();
            free.removeIf(each -> fairBps(each) <= level * (1 + 1e-9) && hold(each, level));
        }
    }

    private double fairBps(Active each) {
        double bps = Double.POSITIVE_INFINITY;
        for (int hop = 0; hop < each.route.hops(); hop++) {
            bps = Math.min(bps, spareBps[each.route.port(hop)] / rising[each.route.port(hop)]);
        }
        return bps;
    }

    private boolean hold(Active each, double bps) {
        each.rateBps = bps;
        for (int hop = 0; hop < each.route.hops(); hop++) {
            spareBps[each.route.port(hop)] -= bps;
            rising[each.route.port(hop)]--;
        }
        return true;
    }
}
