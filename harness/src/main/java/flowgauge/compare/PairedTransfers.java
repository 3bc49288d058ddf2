package flowgauge.compare;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Completion;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The same transfers, in the same order, as a model and a reference played them. */
record PairedTransfers(List<Completion> model, List<Completion> reference) {
    /** Successive transfers share queues, so intervals come from a few long sections, as with batch means. */
    private static final int SECTIONS = 5;

    /** The part of a size class that must have timed out to move its 99th percentile. */
    private static final double DECISIVE = 0.01;

    /** How many times its serialisation time a transfer may take by sharing alone. */
    private static final double SHARING = 10;

    static PairedTransfers of(Network network, Measurement model, Measurement reference) {
        List<Completion> ours = Completion.of(network, model);
        List<Completion> theirs = Completion.of(network, reference);
        int shared = Math.min(ours.size(), theirs.size());
        return new PairedTransfers(ours.subList(0, shared), theirs.subList(0, shared));
    }

    int count() {
        return model.size();
    }

    <K extends Comparable<K>> Map<K, PairedTransfers> by(Function<Transfers.Transfer, K> key) {
        Map<K, PairedTransfers> groups = new TreeMap<>();
        for (int i = 0; i < count(); i++) {
            PairedTransfers group = groups.computeIfAbsent(
                    key.apply(model.get(i).transfer()),
                    absent -> new PairedTransfers(new ArrayList<>(), new ArrayList<>()));
            group.model.add(model.get(i));
            group.reference.add(reference.get(i));
        }
        return groups;
    }

    /** Returns a percentile with its intervals. */
    Reading percentile(String subject, Metric metric) {
        double ours = Completion.quantile(model, metric.quantile());
        double theirs = Completion.quantile(reference, metric.quantile());
        boolean lowerBound = reference.stream().noneMatch(each -> each.finished() && each.seconds() == theirs);
        if (count() < Sample.leastFor(metric.quantile()) || lowerBound) {
            return new Reading(subject, ours, theirs, metric.logError(ours, theirs), 0, 0, 0, false);
        }
        double[] ourLogs = sectionLogs(model, metric);
        double[] theirLogs = sectionLogs(reference, metric);
        double[] errors = IntStream.range(0, SECTIONS)
                .mapToDouble(i -> ourLogs[i] - theirLogs[i])
                .toArray();
        return new Reading(
                subject,
                ours,
                theirs,
                metric.logError(ours, theirs),
                LogError.noise(ourLogs),
                LogError.noise(theirLogs),
                LogError.noise(errors),
                true);
    }

    private static double[] sectionLogs(List<Completion> all, Metric metric) {
        return IntStream.range(0, SECTIONS)
                .mapToObj(i -> all.subList(i * all.size() / SECTIONS, (i + 1) * all.size() / SECTIONS))
                .mapToDouble(section -> Math.log(Completion.quantile(section, metric.quantile())))
                .toArray();
    }

    TransferErrors errors(Network network, Result measured) {
        List<TransferErrors.BySize> sizes = new ArrayList<>();
        Map<SizeClass, PairedTransfers> classes = by(transfer -> SizeClass.of(transfer.sizeBytes()));
        classes.forEach((size, group) -> SizeClass.METRICS.forEach(metric -> sizes.add(new TransferErrors.BySize(
                size, metric, group.count(), group.percentile("transfers of " + size, metric)))));
        return new TransferErrors(
                count(),
                unfinished(model),
                unfinished(reference),
                LogError.mean(IntStream.range(0, count())
                        .filter(i -> model.get(i).finished() && reference.get(i).finished())
                        .mapToDouble(i -> LogError.of(
                                model.get(i).seconds(), reference.get(i).seconds()))),
                Judge.isLossy(measured)
                        && classes.values().stream()
                                .anyMatch(group -> group.reference.stream()
                                                .filter(each -> looksTimedOut(network, measured, each))
                                                .count()
                                        >= DECISIVE * group.count()),
                sizes);
    }

    private static int unfinished(List<Completion> all) {
        return (int) all.stream().filter(each -> !each.finished()).count();
    }

    /** Engines do not report timeouts, so one shows as a time past the least RTO that slow start and sharing leave open. */
    private static boolean looksTimedOut(Network network, Result measured, Completion each) {
        Transfers.Transfer transfer = each.transfer();
        RoutedFlow flow = network.flows().get(transfer.flow());
        TcpSettings tcp = ((Traffic.OverTcp) flow.flow().traffic()).tcp();
        if (each.seconds() < tcp.rtoSeconds()) {
            return false;
        }
        Route route = flow.routes().get(transfer.route());
        double bottleneckBps = IntStream.range(0, route.hops())
                .mapToDouble(hop -> network.ports().get(route.port(hop)).link().rateBps())
                .min()
                .orElseThrow();
        double segments = Math.ceil((double) transfer.sizeBytes() / tcp.mssBytes());
        double rounds = 1 + Math.log(1 + segments / tcp.initialWindow()) / Math.log(2) + segments / tcp.window();
        double rtt = measured.get(FlowMetric.RTT, transfer.flow());
        double explained = (Double.isNaN(rtt) ? 0 : rounds * rtt) + SHARING * 8 * transfer.sizeBytes() / bottleneckBps;
        return each.seconds() > explained + tcp.rtoSeconds() / 2;
    }
}
