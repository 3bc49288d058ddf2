package flowgauge.compare;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Completion;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's and a reference's figures for one scenario, side by side for every {@link Metric}. For one thread at a time. */
public final class Pairing {
    private final Network network;
    private final Measurement model;
    private final Measurement reference;
    private final List<String> subjects;
    private final PairedTransfers paired;
    private final Map<Integer, PairedTransfers> pairedByFlow;
    private final Map<Metric, List<Reading>> readings = new EnumMap<>(Metric.class);
    private final boolean silent;
    private List<Result> modelRuns = List.of();
    private List<Result> referenceRuns = List.of();
    private @Nullable TransferErrors transfers;

    public Pairing(Network network, Measurement model, Measurement reference) {
        this.network = network;
        this.model = model;
        this.reference = reference;
        subjects = network.flows().stream()
                .map(flow -> "flow '" + flow.name() + "'")
                .toList();
        paired = PairedTransfers.of(network, model, reference);
        pairedByFlow = paired.by(Transfers.Transfer::flow);
        silent = IntStream.range(0, network.flows().size())
                .allMatch(flow -> reference.mean().throughputBps(flow) == 0
                        && Double.isNaN(reference.mean().get(FlowMetric.TRANSFER_TIME, flow)));
    }

    /** Pairs the replications too, so that the luck of a seed's arrivals, which both sides share, is no noise. */
    public Pairing withRuns(List<Result> ofModel, List<Result> ofReference) {
        if (ofModel.size() == ofReference.size() && Completion.areListedIn(network)) {
            modelRuns = ofModel;
            referenceRuns = ofReference;
        }
        return this;
    }

    public Network network() {
        return network;
    }

    public Measurement model() {
        return model;
    }

    public Measurement reference() {
        return reference;
    }

    /** Returns a metric for each flow. */
    public List<Reading> flows(Metric metric) {
        return readings.computeIfAbsent(
                metric,
                absent -> IntStream.range(0, network.flows().size())
                        .mapToObj(flow -> read(metric, flow))
                        .toList());
    }

    /** Returns each flow's log-error, or NaN where a side lacks the figure. */
    public double[] logErrors(Metric metric) {
        return flows(metric).stream().mapToDouble(Reading::logError).toArray();
    }

    /** Returns the comparison of the listed transfers, or null unless both sides gave a time for each. */
    public @Nullable TransferErrors transfers() {
        if (transfers == null && paired.count() > 0) {
            transfers = paired.errors(network, reference.mean());
        }
        return transfers;
    }

    /** Returns a percentile for each size class; nothing for another metric, or without {@link #transfers}. */
    public List<Reading> sizes(Metric metric) {
        TransferErrors errors = transfers();
        return errors == null ? List.of() : errors.readings(metric);
    }

    /** Tells whether a flow has too few samples for a percentile, but its transfers count in their size classes. */
    public boolean isPooled(Metric metric, int flow) {
        return !flows(metric).get(flow).enoughSamples()
                && metric.isOfTransfers()
                && paired.count() > 0
                && Completion.isListed(traffic(flow));
    }

    /** Returns the error that any two figures of a flow would have. */
    public double logError(Metric metric, int flow, double ofModel, double ofReference) {
        if (metric != Metric.THROUGHPUT) {
            return metric.logError(ofModel, ofReference);
        }
        double error = LogError.ofThroughput(network, flow, ofModel, ofReference);
        Result idle = (ofModel < ofReference ? model : reference).mean();
        Result busy = (ofModel < ofReference ? reference : model).mean();
        // A lone transfer that ended just inside the warm-up on one side is not starved there.
        boolean ended = paired.count() > 0
                && Completion.isListed(traffic(flow))
                && !(busy.get(FlowMetric.TRANSFERS, flow) > 1)
                && !(idle.get(FlowMetric.UNFINISHED, flow) > busy.get(FlowMetric.UNFINISHED, flow));
        return error == LogError.STARVED && ended ? Double.NaN : error;
    }

    /** Tells whether the reference measured no traffic at all, so that agreeing with it shows nothing. */
    public boolean isReferenceSilent() {
        return silent;
    }

    /** Returns whether the reference's throughput is inside the model's range, or null if either is not given. */
    public @Nullable Boolean isInRange(int flow) {
        double distance = distanceFromRange(flow);
        return Double.isNaN(distance) ? null : distance == 0;
    }

    /** Returns the log-error of the nearest throughput in the model's range, or NaN. */
    public double distanceFromRange(int flow) {
        double truth = reference.mean().throughputBps(flow);
        double low = model.mean().get(FlowMetric.THROUGHPUT_LOW, flow);
        double high = model.mean().get(FlowMetric.THROUGHPUT_HIGH, flow);
        return logError(Metric.THROUGHPUT, flow, Math.max(low, Math.min(high, truth)), truth);
    }

    Traffic traffic(int flow) {
        return network.flows().get(flow).flow().traffic();
    }

    private Reading read(Metric metric, int flow) {
        String subject = subjects.get(flow);
        double ours = value(model.mean(), metric, flow);
        double theirs = value(reference.mean(), metric, flow);
        double error = logError(metric, flow, ours, theirs);
        double ourNoise = noise(model, metric, flow);
        double theirNoise = noise(reference, metric, flow);
        boolean enough = !metric.isPercentile() || !(samples(metric, flow) < Sample.leastFor(metric.quantile()));
        PairedTransfers own = pairedByFlow.get(flow);
        if (enough && own != null && metric.isPercentile() && metric.isOfTransfers() && reference.replications() == 1) {
            Reading sectioned = own.percentile(subject, metric);
            return new Reading(
                    subject,
                    ours,
                    theirs,
                    error,
                    sectioned.modelNoise(),
                    sectioned.referenceNoise(),
                    sectioned.noise(),
                    sectioned.enoughSamples());
        }
        double noise = modelRuns.size() > 1 ? pairedNoise(metric, flow) : Math.hypot(ourNoise, theirNoise);
        return new Reading(subject, ours, theirs, error, ourNoise, theirNoise, noise, enough);
    }

    /** Where no transfer of a flow ended, the time that they had lasted stands in, so that the flow is not passed over. */
    private static double value(Result result, Metric metric, int flow) {
        boolean noneEnded = metric == Metric.TRANSFER_TIME
                && result.get(FlowMetric.UNFINISHED, flow) == result.get(FlowMetric.TRANSFERS, flow);
        return result.get(noneEnded ? FlowMetric.TRANSFER_TIME_P50 : metric.figure(), flow);
    }

    private static double noise(Measurement measured, Metric metric, int flow) {
        double relative = measured.halfWidth(metric.figure(), flow)
                / (measured.mean().get(metric.figure(), flow) + metric.floor());
        return Double.isNaN(relative) ? 0 : relative;
    }

    private double pairedNoise(Metric metric, int flow) {
        return LogError.noise(IntStream.range(0, modelRuns.size())
                .mapToDouble(run -> Math.log((value(modelRuns.get(run), metric, flow) + metric.floor())
                        / (value(referenceRuns.get(run), metric, flow) + metric.floor())))
                .toArray());
    }

    /** Returns how many samples one replication of the reference has of a percentile, or NaN if it does not say. */
    private double samples(Metric metric, int flow) {
        if (metric.isOfTransfers()) {
            return reference.mean().get(FlowMetric.TRANSFERS, flow);
        }
        return reference.mean().throughputBps(flow)
                * network.scenario().run().durationSeconds()
                / (8.0 * traffic(flow).frameBytes());
    }
}
