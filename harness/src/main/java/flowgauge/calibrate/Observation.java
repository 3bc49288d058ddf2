package flowgauge.calibrate;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.FlowEngine;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.range.Doubt;
import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** One case, and the logarithm of each figure on which its references agree. */
public final class Observation {
    /** References agree while they are within so many of the figure's tolerances under loss. */
    private static final double AGREEMENT = 4;

    private static final Figure[] FIGURES = Figure.values();

    final Network network;
    /** Whether more than windows and queues set the rates: loss, marks, BBR or transfers. */
    final boolean lossy;

    /** By figure and flow: the mean over the references, or NaN. */
    private final double[][] logs;

    private int disputed;

    /** Takes each reference's means over its replications. */
    public Observation(Network network, List<Result> references) {
        this.network = network;
        logs = new double[FIGURES.length][network.flows().size()];
        boolean signals = false;
        for (Figure figure : FIGURES) {
            for (int flow = 0; flow < flows(); flow++) {
                int row = flow;
                DoubleSummaryStatistics all = references.stream()
                        .mapToDouble(result -> figure.log(result.get(figure.metric, row)))
                        .filter(Double::isFinite)
                        .summaryStatistics();
                boolean agree = all.getMax() - all.getMin() <= AGREEMENT * figure.tolerance(true);
                logs[figure.ordinal()][flow] = all.getCount() > 0 && agree ? all.getAverage() : Double.NaN;
                disputed += agree ? 0 : 1;
                signals |= (figure == Figure.LOSS || figure == Figure.MARKING) && all.getMax() > figure.log(0);
            }
        }
        boolean bbr = network.scenario().flows().stream()
                .anyMatch(flow -> flow.traffic() instanceof Traffic.OverTcp over
                        && over.tcp().variant() == TcpSettings.Variant.BBR);
        lossy = signals
                || bbr
                || !isSteady()
                || Arrays.stream(logs[Figure.LOSS.ordinal()]).allMatch(Double::isNaN);
    }

    /** Returns how many figures were left out because the references disagree. */
    public int disputed() {
        return disputed;
    }

    int flows() {
        return network.flows().size();
    }

    /** Tells whether all its flows are long-lived. Transfers take too long to solve for each constant in turn. */
    boolean isSteady() {
        return network.scenario().flows().stream()
                .map(flow -> flow.traffic().kind())
                .allMatch(kind -> kind == Traffic.Kind.BULK || kind == Traffic.Kind.UDP);
    }

    /** Returns the model's result, or null if a quick solve does not converge. */
    @Nullable
    Result predict(Constants constants, ObjIntConsumer<Doubt> doubts) {
        try {
            return new FlowEngine(constants)
                    .run(network, Run.of(network.scenario().run()), doubts);
        } catch (EngineException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return null;
        }
    }

    /** Returns the logarithm of the references' figure over a value, or NaN if either lacks it. */
    double logRatio(Figure figure, int flow, double value) {
        return logs[figure.ordinal()][flow] - figure.log(value);
    }

    /**
     * Returns residuals whose squares add up to the case's cost, or null without a result. The cost is a mean over flows,
     * and grows only linearly beyond a tolerance, so that a flow which is locked out does not decide the fit.
     */
    double @Nullable [] residuals(Constants constants) {
        Result result = predict(constants, (doubt, flow) -> {});
        // Corrections that were held still are no smooth function of the constants.
        if (result == null || result.counters().containsKey("held_parts")) {
            return null;
        }
        double[] residuals = new double[size()];
        for (Figure figure : FIGURES) {
            for (int flow = 0; flow < flows(); flow++) {
                double error = logRatio(figure, flow, result.get(figure.metric, flow)) / figure.tolerance(lossy);
                residuals[figure.ordinal() * flows() + flow] =
                        Double.isNaN(error) ? 0 : error / Math.sqrt(flows() * Math.sqrt(1 + error * error));
            }
        }
        return residuals;
    }

    int size() {
        return FIGURES.length * flows();
    }
}
