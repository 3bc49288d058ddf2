package flowgauge.calibrate;

import flowgauge.engine.Result;
import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.range.Regime;
import flowgauge.flow.range.Sign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Split conformal prediction in each regime. The weights of the signs are fitted on one part of the cases. The other part
 * gives the quantiles of the log-error over its scale, which the range then reaches to.
 */
final class RangeFit {
    /** The part of the references that may lie beyond each end. */
    private static final double TAIL = 0.05;
    /** Log-errors under this are the grain of a simulation. */
    private static final double GRAIN = 3e-4;

    private RangeFit() {}

    /** A flow's doubt, and the logarithm of the references' throughput over the model's. */
    private record Miss(Doubt doubt, double logRatio) {}

    /** Returns the constants that the ranges depend on, and the predictions do not. */
    static List<Constant> constants() {
        return Stream.concat(
                        Arrays.stream(Sign.values()).map(sign -> sign.weight),
                        Arrays.stream(Regime.values()).flatMap(regime -> Stream.of(regime.below, regime.above)))
                .toList();
    }

    /** Fits the ranges. They stay as they are unless some regime has enough held-out flows for its quantiles. */
    static Constants fit(Constants start, List<Observation> fitted, List<Observation> heldOut) {
        List<Miss> held = misses(heldOut, start);
        List<Regime> known = Arrays.stream(Regime.values())
                .filter(regime -> rank(scores(held, regime, start).length) >= 0)
                .toList();
        // The weights are shared, so a change of them would leave the quantiles of the other regimes stale.
        Constants constants = known.size() < Regime.values().length ? start : weigh(start, misses(fitted, start));
        for (Regime regime : known) {
            double[] scores = scores(held, regime, constants);
            int rank = rank(scores.length);
            constants = constants
                    .with(regime.below, LeastSquares.rounded(-scores[rank]))
                    .with(regime.above, LeastSquares.rounded(scores[scores.length - 1 - rank]));
        }
        return constants;
    }

    /** Returns the index of the sorted score below which a new one falls with at most the tail's chance, or -1. */
    private static int rank(int count) {
        return (int) Math.floor(TAIL * (count + 1)) - 1;
    }

    private static double[] scores(List<Miss> misses, Regime regime, Constants constants) {
        return misses.stream()
                .filter(miss -> miss.doubt().regime() == regime)
                .mapToDouble(miss -> miss.logRatio() / miss.doubt().scale(constants))
                .sorted()
                .toArray();
    }

    private static Constants weigh(Constants start, List<Miss> misses) {
        LeastSquares.Block all = new LeastSquares.Block(
                misses.size(),
                constants -> misses.stream()
                        .mapToDouble(miss -> deviance((Math.abs(miss.logRatio()) + GRAIN)
                                / miss.doubt().scale(constants)))
                        .toArray());
        List<Constant> weights =
                Arrays.stream(Sign.values()).map(sign -> sign.weight).toList();
        return LeastSquares.fit(start, weights, List.of(all), 30, round -> {});
    }

    /** Returns the residual whose least squares give the likeliest scales for errors with Laplace's distribution. */
    private static double deviance(double errorOverScale) {
        double half = errorOverScale - 1 - Math.log(errorOverScale);
        return Math.copySign(Math.sqrt(2 * Math.max(0, half)), errorOverScale - 1);
    }

    private static List<Miss> misses(List<Observation> observations, Constants constants) {
        return observations.parallelStream()
                .flatMap(observation -> misses(observation, constants).stream())
                .toList();
    }

    private static List<Miss> misses(Observation observation, Constants constants) {
        Doubt[] doubts = new Doubt[observation.flows()];
        Result result = observation.predict(constants, (doubt, flow) -> doubts[flow] = doubt.copy());
        List<Miss> misses = new ArrayList<>();
        for (int flow = 0; result != null && flow < doubts.length; flow++) {
            double logRatio = observation.logRatio(Figure.THROUGHPUT, flow, result.throughputBps(flow));
            if (!Double.isNaN(logRatio)) {
                misses.add(new Miss(doubts[flow], logRatio));
            }
        }
        return misses;
    }
}
