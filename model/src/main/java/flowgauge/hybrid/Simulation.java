package flowgauge.hybrid;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.engine.Trace;
import flowgauge.hybrid.queue.Buffer;
import flowgauge.hybrid.queue.Fabric;
import flowgauge.hybrid.queue.FluidStream;
import flowgauge.hybrid.queue.StreamPath;
import flowgauge.hybrid.source.Source;
import flowgauge.hybrid.source.TcpSource;
import flowgauge.hybrid.source.UdpSource;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One replication. Rates are constant within a step, so queues and windows are linear in it and the time of the next
 * event follows by division. A step ends there, or sooner if rates would have drifted.
 */
final class Simulation {
    private final Network network;
    private final Run run;
    private final long startedNanos = System.nanoTime();
    private final Fabric fabric;
    private final List<Row> rows = new ArrayList<>();
    private final Source[] sources;
    private final Buffer[] buffers;
    private final @Nullable Tracer tracer;
    private double nowSeconds;
    private double plannedSeconds = 1e-3;
    private long steps;
    private long events;

    Simulation(Network network, Run run) {
        this.network = network;
        this.run = run;
        this.fabric = new Fabric(network, new SplittableRandom(run.seed()).split());
        List<Source> made = new ArrayList<>();
        while (rows.size() < network.flows().size()) {
            int first = rows.size();
            int receivers = network.flows().get(first).flow().to().size();
            Source source = sourceOf(network.flows().subList(first, first + receivers));
            made.add(source);
            for (int receiver = 0; receiver < receivers; receiver++) {
                rows.add(new Row(source, receiver));
            }
        }
        this.sources = made.toArray(Source[]::new);
        this.buffers = fabric.close();
        this.tracer = run.traceSeconds() > 0
                ? new Tracer(new Trace(run.traceSeconds(), run.traceSamples()), network, fabric, rows)
                : null;
    }

    private Source sourceOf(List<RoutedFlow> receivers) {
        Flow flow = receivers.get(0).flow();
        // Drawn from the flow's name, so that adding a flow leaves the periods and sizes of the others alone.
        SplittableRandom random = new SplittableRandom(new SplittableRandom(run.seed()).nextLong()
                        + flow.name().hashCode())
                .split();
        if (!(flow.traffic() instanceof Traffic.Udp udp)) {
            return new TcpSource(network, fabric, receivers.get(0), run, random);
        }
        List<FluidStream> streams = receivers.get(0).routes().stream()
                .map(route -> new FluidStream(8.0 * udp.frameBytes(), flow.trafficClass(), null))
                .toList();
        List<List<StreamPath>> paths = new ArrayList<>();
        for (RoutedFlow receiver : receivers) {
            List<StreamPath> ways = new ArrayList<>();
            for (FluidStream stream : streams) {
                Route route = receiver.routes().get(ways.size());
                ways.add(StreamPath.forward(network, fabric, stream, route, stream.frameBits / udp.rateBps()));
            }
            paths.add(ways);
        }
        return new UdpSource(udp, paths, run.startSeconds(flow), flow.stopSeconds(), random);
    }

    Result.Builder run() {
        runUntil(run.warmupSeconds(), null);
        Measurements measurements = new Measurements(network, fabric, rows, run.durationSeconds());
        runUntil(run.warmupSeconds() + run.durationSeconds() / 2, measurements);
        measurements.markHalf();
        runUntil(run.endSeconds(), measurements);
        return measurements
                .finish()
                .trace(tracer == null ? null : tracer.trace())
                .counter("steps", (double) steps)
                .counter("events", (double) events)
                .engineSeconds(elapsedSeconds());
    }

    private void runUntil(double endSeconds, @Nullable Measurements measurements) {
        while (nowSeconds < endSeconds) {
            if ((steps++ & 0xff) == 0) {
                checkClock();
            }
            // The least step carries the clock past an event that rounding left a hair ahead.
            double seconds = Math.max(plan(), 1e-12 + 2 * Math.ulp(nowSeconds));
            double next = Math.min(endSeconds, nowSeconds + seconds);
            seconds = next == endSeconds ? Math.min(seconds, endSeconds - nowSeconds) : seconds;
            if (tracer != null) {
                tracer.cover(nowSeconds, next);
            }
            if (measurements != null) {
                measurements.advance(seconds);
            }
            advance(seconds, next);
        }
    }

    /** Sets every rate and returns how long they hold. */
    private double plan() {
        double seconds = plannedSeconds;
        for (Source source : sources) {
            seconds = Math.min(seconds, source.plan(nowSeconds));
        }
        fabric.flow(Math.max(seconds, 1e-12));
        double smooth = run.endSeconds();
        for (Buffer buffer : buffers) {
            seconds = Math.min(seconds, buffer.horizonSeconds());
            smooth = Math.min(smooth, buffer.smoothSeconds());
        }
        plannedSeconds = smooth;
        return Math.min(seconds, smooth);
    }

    private void advance(double seconds, double nextSeconds) {
        nowSeconds = nextSeconds;
        for (Source source : sources) {
            source.advance(seconds);
        }
        for (Buffer buffer : buffers) {
            buffer.advance(seconds);
        }
        for (Buffer buffer : buffers) {
            events += buffer.fire(nowSeconds);
        }
        for (Source source : sources) {
            events += source.fire(nowSeconds);
        }
    }

    private void checkClock() {
        RunProgress.listener().accept(nowSeconds);
        if (Thread.currentThread().isInterrupted()) {
            throw new EngineException("hybrid was interrupted");
        }
        if (elapsedSeconds() > run.timeoutSeconds()) {
            throw new EngineException("hybrid ran out of time; allow it longer or shorten the run");
        }
    }

    private double elapsedSeconds() {
        return (double) (System.nanoTime() - startedNanos) / 1e9;
    }
}
