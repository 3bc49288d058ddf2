package flowgauge.compare;

import flowgauge.engine.FlowMetric;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Compares two measurements and holds the errors against a budget, allowing for the noise of replications. */
public final class Judge {
    private final Measurement model;
    private final Measurement reference;
    private Verdict verdict = Verdict.PASS;
    private String reason = "";

    private Judge(Measurement model, Measurement reference) {
        this.model = model;
        this.reference = reference;
    }

    public static Comparison compare(Network network, Measurement model, Measurement reference, Budget budget) {
        return new Judge(model, reference).compare(network, budget, isLossy(reference));
    }

    /** Compares each reference with those before it. Neither is the truth, so a loss in either makes the case lossy. */
    public static List<Comparison> betweenReferences(Network network, List<Measurement> references) {
        List<Comparison> between = new ArrayList<>();
        for (int index = 1; index < references.size(); index++) {
            Measurement later = references.get(index);
            for (Measurement earlier : references.subList(0, index)) {
                between.add(
                        new Judge(later, earlier).compare(network, Budget.NONE, isLossy(later) || isLossy(earlier)));
            }
        }
        return between;
    }

    private static boolean isLossy(Measurement measured) {
        return IntStream.range(0, measured.mean().flowCount())
                .anyMatch(flow -> measured.mean().get(FlowMetric.LOSS, flow) > 0);
    }

    private Comparison compare(Network network, Budget budget, boolean lossy) {
        double[] errors = LogError.ofThroughputs(network, model, reference);
        double[] transferErrors = LogError.ofTransferTimes(model, reference);
        double distance =
                max(TraceDistance.between(
                                model.mean().trace(),
                                reference.mean().trace(),
                                network.scenario().run().warmupSeconds())
                        .stream()
                        .mapToDouble(TraceDistance::distance));
        int worst = flows().reduce((a, b) -> errors[b] > errors[a] ? b : a).orElseThrow();
        String worstFlow = network.flows().get(worst).name();
        if (errors[worst] == LogError.STARVED) {
            boolean byModel =
                    model.mean().throughputBps(worst) < reference.mean().throughputBps(worst);
            find(
                    Verdict.FAIL,
                    "flow '" + worstFlow + "' is starved in " + (byModel ? model : reference).engine() + " only");
        }
        hold("the worst log-error", errors, FlowMetric.THROUGHPUT, Judge::max, budget.max());
        hold("the mean log-error", errors, FlowMetric.THROUGHPUT, Judge::mean, budget.mean());
        hold(
                "the transfer time's log-error",
                transferErrors,
                FlowMetric.TRANSFER_TIME,
                Judge::mean,
                budget.transferTime());
        hold("the trace distance", distance, distance, distance, budget.trace());
        return new Comparison(
                network.scenario().name(),
                model.engine(),
                reference.engine(),
                verdict,
                reason,
                budget.limitsAnything(),
                errors.length,
                (int) Arrays.stream(errors)
                        .filter(error -> error == LogError.STARVED)
                        .count(),
                lossy,
                mean(Arrays.stream(errors)),
                errors[worst],
                worstFlow,
                mean(Arrays.stream(transferErrors)),
                distance,
                model.mean().engineSeconds(),
                reference.mean().engineSeconds(),
                reference.replications());
    }

    private void hold(
            String what, double[] errors, FlowMetric metric, ToDoubleFunction<DoubleStream> summary, double limit) {
        double[] noise = flows().mapToDouble(flow -> LogError.noise(metric, flow, model, reference))
                .toArray();
        hold(
                what,
                summary.applyAsDouble(Arrays.stream(errors)),
                summary.applyAsDouble(flows().mapToDouble(flow -> Math.max(0, errors[flow] - noise[flow]))),
                summary.applyAsDouble(flows().mapToDouble(flow -> errors[flow] + noise[flow])),
                limit);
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

    private static double mean(DoubleStream values) {
        return new Sample(values.toArray()).mean();
    }

    private static double max(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).max().orElse(Double.NaN);
    }
}
