package flowgauge.external.omnetpp;

import flowgauge.emit.TemplateValues;
import flowgauge.emit.TransferList;
import flowgauge.emit.omnetpp.Layout;
import flowgauge.engine.CompletionTimes;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;

/** Works out the trace, completion times and the number of transfers under way from what OMNeT++ records as vectors. */
final class VectorFigures {
    /** The preamble and the gap, which a frame lacks until it is sent. */
    private static final int FRAMING_BYTES = 20;

    private final Network network;
    private final Run run;
    private final Layout layout;
    private final Trace trace;
    private final Map<String, OutputFiles.Listener> listeners = new HashMap<>();
    private final List<Held> held = new ArrayList<>();
    private final double[] meanActive;
    private final SortedMap<Double, Integer> activeChanges = new TreeMap<>();
    private final Map<Integer, CompletionTimes> sourceTimes = new HashMap<>();
    private final List<Transfers.Transfer> transfers;
    private final double[] transferSeconds;

    VectorFigures(Network network, Run run, Layout layout) {
        this.network = network;
        this.run = run;
        this.layout = layout;
        trace = new Trace(run.traceSeconds(), run.traceSamples());
        meanActive = new double[network.flows().size()];
        Arrays.fill(meanActive, Double.NaN);
        transfers = Transfers.of(network, run);
        transferSeconds = new double[transfers.size()];
        Arrays.fill(transferSeconds, Double.POSITIVE_INFINITY);
        for (int flow = 0; flow < meanActive.length; flow++) {
            Traffic traffic = network.flows().get(flow).flow().traffic();
            if (traffic instanceof Traffic.OnOff sources) {
                followSources(flow, sources.count());
            } else if (TransferList.holds(traffic)) {
                followListed(flow);
            }
            if (trace.samples() > 0) {
                traceFlow(flow);
            }
        }
        if (trace.samples() > 0) {
            TemplateValues.usedPorts(network).stream().forEach(this::traceQueue);
        }
    }

    /** OMNeT++ writes the file only once a vector has a value, which ON/OFF sources that stay idle never give. */
    void addTo(Result.Builder result, Path file) throws IOException {
        if (file.toFile().exists() || !transfers.isEmpty() || (trace.samples() > 0 && anyStarts())) {
            OutputFiles.vectors(file, listeners);
        }
        held.forEach(this::fillIn);
        for (int port : trace.indexes(Trace.Series.QUEUE)) {
            float[] lengths = trace.values(Trace.Series.QUEUE, port);
            for (int sample = 1; sample < lengths.length; sample++) {
                lengths[sample] += lengths[sample - 1];
            }
        }
        if (run.traceSeconds() > 0) {
            result.trace(trace);
        }
        result.put(FlowMetric.ACTIVE, meanActive)
                .completionTimes(sourceTimes)
                .transfers(transfers, transferSeconds, run);
        if (!sourceTimes.isEmpty()) {
            result.activeDistribution(activeDistribution());
        }
    }

    private boolean anyStarts() {
        return network.scenario().flows().stream()
                .anyMatch(flow ->
                        !TransferList.hasTransfers(flow.traffic()) && run.startSeconds(flow) < run.endSeconds());
    }

    private void listen(String module, String statistic, OutputFiles.Listener listener) {
        listeners.merge(
                OutputFiles.key(module, statistic + ":vector"), listener, (first, second) -> (seconds, value) -> {
                    first.accept(seconds, value);
                    second.accept(seconds, value);
                });
    }

    private void followSources(int flow, int sources) {
        CompletionTimes times = new CompletionTimes();
        sourceTimes.put(flow, times);
        listen(layout.sender(flow) + ".app[0]", "transferTime", (at, seconds) -> times.addFinished(duration(seconds)));
        listen(
                layout.sender(flow) + ".app[0]",
                "unfinishedAge",
                (at, seconds) -> times.addUnfinished(duration(seconds)));
        followActive(flow, sources, (from, change) -> activeChanges.merge(from, change, Integer::sum));
    }

    private double duration(double seconds) {
        if (!(seconds >= 0 && seconds <= 2 * run.endSeconds())) {
            throw new IllegalArgumentException("a transfer's time is outside the run");
        }
        return seconds;
    }

    private void followListed(int flow) {
        listen(
                layout.sender(flow) + ".app[0]",
                "transferEnded",
                (at, number) -> transferSeconds[(int) number] =
                        duration(at - transfers.get((int) number).startSeconds()));
        followActive(flow, transfers.size(), (from, change) -> {});
    }

    private void followActive(int flow, int sources, BiConsumer<Double, Integer> changed) {
        meanActive[flow] = 0;
        int[] active = {0};
        listen(layout.sender(flow) + ".app[0]", "activeSources", (seconds, count) -> {
            if (!(count >= 0 && count <= sources)) {
                throw new IllegalArgumentException("expected from 0 to " + sources + " active sources");
            }
            int change = (int) count - active[0];
            active[0] += change;
            double from = Math.max(seconds, run.warmupSeconds());
            meanActive[flow] += change * (run.endSeconds() - from) / run.durationSeconds();
            changed.accept(from, change);
        });
    }

    private double[] activeDistribution() {
        activeChanges.putIfAbsent(run.endSeconds(), 0);
        double[] shares = new double[1];
        int active = 0;
        double since = run.warmupSeconds();
        for (Map.Entry<Double, Integer> change : activeChanges.entrySet()) {
            if (active >= shares.length) {
                shares = Arrays.copyOf(shares, active + 1);
            }
            shares[active] += (change.getKey() - since) / run.durationSeconds();
            since = change.getKey();
            active += change.getValue();
        }
        return shares;
    }

    private void traceFlow(int index) {
        Flow flow = network.flows().get(index).flow();
        String sender = layout.sender(index);
        add(
                sender + ".eth[0].sender",
                "traceFrames",
                trace.values(Trace.Series.RATE, index),
                bytes -> 8 * Math.max(Wire.ACK_BYTES, bytes + FRAMING_BYTES) / trace.stepSeconds());
        if (flow.traffic() instanceof Traffic.OverTcp) {
            Held rtts = new Held(trace.values(Trace.Series.RTT, index), Double.POSITIVE_INFINITY);
            hold(sender, "traceRoundTrip", rtts, seconds -> seconds);
        }
        if (flow.traffic() instanceof Traffic.Bulk bulk) {
            hold(
                    sender,
                    "traceWindow",
                    new Held(trace.values(Trace.Series.WINDOW, index), flow.stopSeconds()),
                    bytes -> Math.min(bytes / bulk.tcp().mssBytes(), bulk.tcp().window()));
        }
    }

    /** Collects the change in length before each sample, which {@link #addTo} sums up. */
    private void traceQueue(int port) {
        float[] changes = trace.values(Trace.Series.QUEUE, port);
        add(layout.queue(port), "traceOffered", changes, bytes -> 1);
        add(layout.queue(port), "traceDropped", changes, bytes -> -1);
        add(layout.queue(port), "traceSent", changes, bytes -> -1);
    }

    private void add(String module, String statistic, float[] values, DoubleUnaryOperator convert) {
        listen(module, statistic, (seconds, value) -> {
            if (sampleAfter(seconds) < values.length) {
                values[sampleAfter(seconds)] += (float) convert.applyAsDouble(value);
            }
        });
    }

    private void hold(String module, String statistic, Held series, DoubleUnaryOperator convert) {
        float[] values = series.values;
        Arrays.fill(values, Float.NaN);
        held.add(series);
        listen(module, statistic, (seconds, value) -> {
            if (sampleAfter(seconds) < values.length) {
                values[sampleAfter(seconds)] = (float) convert.applyAsDouble(value);
            }
        });
    }

    private int sampleAfter(double seconds) {
        return Math.max(0, (int) Math.ceil(seconds / trace.stepSeconds()) - 1);
    }

    private void fillIn(Held series) {
        float latest = 0;
        for (int sample = 0; sample < series.values.length; sample++) {
            latest = Float.isNaN(series.values[sample]) ? latest : series.values[sample];
            series.values[sample] = trace.timeSeconds(sample) < series.untilSeconds ? latest : 0;
        }
    }

    /** A series that keeps its value between changes, and is zero from some time on. */
    private static final class Held {
        private final float[] values;
        private final double untilSeconds;

        Held(float[] values, double untilSeconds) {
            this.values = values;
            this.untilSeconds = untilSeconds;
        }
    }
}
