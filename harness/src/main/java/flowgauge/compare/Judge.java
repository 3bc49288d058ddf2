package flowgauge.compare;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Holds the errors of a {@link Pairing} against a budget, allowing for the noise of replications. */
public final class Judge {
    private final Pairing pairing;
    private final Measurement model;
    private final Measurement reference;
    private Verdict verdict = Verdict.PASS;
    private String reason = "";
    private boolean budgeted;

    private Judge(Pairing pairing) {
        this.pairing = pairing;
        model = pairing.model();
        reference = pairing.reference();
    }

    public static Comparison compare(Network network, Measurement model, Measurement reference, Budget budget) {
        return compare(new Pairing(network, model, reference), budget);
    }

    public static Comparison compare(Pairing pairing, Budget budget) {
        return new Judge(pairing).compare(budget, isLossy(pairing.reference().mean()));
    }

    /** Compares each reference with those before it. Neither is the truth, so a loss in either makes the case lossy. */
    public static List<Comparison> betweenReferences(Network network, List<Measurement> references) {
        List<Comparison> between = new ArrayList<>();
        for (int index = 1; index < references.size(); index++) {
            Measurement later = references.get(index);
            for (Measurement earlier : references.subList(0, index)) {
                between.add(new Judge(new Pairing(network, later, earlier))
                        .compare(Budget.NONE, isLossy(later.mean()) || isLossy(earlier.mean())));
            }
        }
        return between;
    }

    static boolean isLossy(Result result) {
        return IntStream.range(0, result.flowCount()).anyMatch(flow -> result.get(FlowMetric.LOSS, flow) > 0);
    }

    private Comparison compare(Budget budget, boolean lossy) {
        double[] errors = pairing.logErrors(Metric.THROUGHPUT);
        int worst = flows().filter(flow -> !Double.isNaN(errors[flow]))
                .reduce((a, b) -> errors[b] > errors[a] ? b : a)
                .orElse(-1);
        int starved =
                (int) flows().filter(flow -> errors[flow] == LogError.STARVED).count();
        if (starved > 0) {
            budgeted = budget.limitsAnything();
            Reading flow = pairing.flows(Metric.THROUGHPUT).get(worst);
            find(
                    Verdict.FAIL,
                    flow.subject() + " is starved in " + (flow.model() < flow.reference() ? model : reference).engine()
                            + " only");
        }
        boolean silent = starved == 0 && pairing.isReferenceSilent();
        if (silent) {
            find(
                    Verdict.INCONCLUSIVE,
                    reference.engine()
                            + " delivered no frame in the measured time; raise --duration or start the flows earlier");
        }
        Map<Metric, Double> means = new EnumMap<>(Metric.class);
        hold(Metric.THROUGHPUT, "the worst log-error", LogError::max, budget.max());
        for (Metric metric : Metric.values()) {
            means.put(metric, silent ? Double.NaN : LogError.mean(Arrays.stream(pairing.logErrors(metric))));
            String of = metric == Metric.THROUGHPUT ? "" : " of " + metric.label();
            hold(metric, "the mean log-error" + of, LogError::mean, budget.mean(metric));
        }
        double distance = holdTraces(budget.trace());
        List<Boolean> inRange = silent
                ? List.of()
                : flows().mapToObj(pairing::isInRange).filter(Objects::nonNull).toList();
        return new Comparison(
                pairing.network().scenario().name(),
                model.engine(),
                reference.engine(),
                verdict,
                reason,
                budgeted,
                errors.length,
                starved,
                lossy,
                means.getOrDefault(Metric.THROUGHPUT, Double.NaN),
                silent || worst < 0 ? Double.NaN : errors[worst],
                silent || worst < 0 ? "" : pairing.network().flows().get(worst).name(),
                means.getOrDefault(Metric.TRANSFER_TIME, Double.NaN),
                distance,
                model.mean().engineSeconds(),
                reference.mean().engineSeconds(),
                reference.replications(),
                means,
                inRange.size(),
                Collections.frequency(inRange, true),
                reference.defects(),
                pairing.transfers());
    }

    private void hold(Metric metric, String what, ToDoubleFunction<DoubleStream> summary, double limit) {
        List<Reading> all = pairing.flows(metric);
        int[] flows =
                flows().filter(flow -> metric.appliesTo(pairing.traffic(flow))).toArray();
        if (limit == Budget.NO_LIMIT || flows.length == 0) {
            return;
        }
        budgeted = true;
        List<Reading> readings = Arrays.stream(flows).mapToObj(all::get).toList();
        requireFigures(metric, readings);
        List<Reading> sizes = pairing.sizes(metric);
        // Listed transfers count twice, in their flow and in their size class; one of the two needs enough samples.
        boolean pooled = Arrays.stream(flows).anyMatch(flow -> pairing.isPooled(metric, flow));
        hold(
                what,
                Arrays.stream(flows)
                        .filter(flow -> !pairing.isPooled(metric, flow))
                        .mapToObj(all::get)
                        .toList(),
                metric,
                summary,
                limit);
        hold(
                what + " by size class",
                sizes.stream().filter(size -> pooled || size.enoughSamples()).toList(),
                metric,
                summary,
                limit);
    }

    private void requireFigures(Metric metric, List<Reading> readings) {
        String needed = " gives no " + metric.figure().column();
        boolean absent = !model.simulated() && readings.stream().allMatch(each -> Double.isNaN(each.model()));
        readings.stream()
                .filter(each -> Double.isNaN(each.model()) && (absent || !Double.isNaN(each.reference())))
                .findFirst()
                .ifPresent(each -> find(
                        Verdict.FAIL, model.engine() + needed + " for " + each.subject() + ", which the budget needs"));
        if (readings.stream().allMatch(each -> Double.isNaN(each.logError()))) {
            find(
                    Verdict.INCONCLUSIVE,
                    reference.engine() + needed + ", which the budget needs; choose another reference");
        }
    }

    private void hold(
            String what, List<Reading> all, Metric metric, ToDoubleFunction<DoubleStream> summary, double limit) {
        List<Reading> readings =
                all.stream().filter(each -> !Double.isNaN(each.logError())).toList();
        readings.stream()
                .filter(each -> !each.enoughSamples())
                .findFirst()
                .ifPresent(each -> find(
                        Verdict.INCONCLUSIVE,
                        "too few samples for the " + metric.label() + " of " + each.subject() + ", which needs "
                                + Sample.leastFor(metric.quantile()) + " and hardly any unfinished; raise --duration"));
        hold(
                what,
                summary.applyAsDouble(readings.stream().mapToDouble(Reading::logError)),
                summary.applyAsDouble(readings.stream().mapToDouble(Reading::least)),
                summary.applyAsDouble(readings.stream().mapToDouble(Reading::most)),
                limit);
    }

    private double holdTraces(double limit) {
        double distance = LogError.max(TraceDistance.between(
                        model.mean().trace(),
                        reference.mean().trace(),
                        pairing.network().scenario().run().warmupSeconds())
                .stream()
                .mapToDouble(TraceDistance::distance));
        if (limit < Budget.NO_LIMIT) {
            budgeted = true;
            if (model.mean().trace() == null) {
                find(
                        Verdict.FAIL,
                        model.engine()
                                + " gives no trace, which the budget needs; leave it out of the budget's models");
            } else if (Double.isNaN(distance)) {
                find(
                        Verdict.INCONCLUSIVE,
                        reference.engine()
                                + " gives no trace to compare, which the budget needs; choose another reference");
            }
            hold("the trace distance", distance, distance, distance, limit);
        }
        return distance;
    }

    private void hold(String what, double value, double least, double most, double limit) {
        if (least > limit) {
            find(Verdict.FAIL, what + " is " + LogError.show(value) + ", over the budget of " + limit);
        } else if (most > limit) {
            find(
                    Verdict.INCONCLUSIVE,
                    what + " lies between " + LogError.show(least) + " and " + LogError.show(most)
                            + ", around the budget of " + limit + "; add replications or use --precision");
        }
    }

    private void find(Verdict found, String why) {
        if (found.compareTo(verdict) > 0) {
            verdict = found;
            reason = why;
        }
    }

    private IntStream flows() {
        return IntStream.range(0, model.mean().flowCount());
    }
}
