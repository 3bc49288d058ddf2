package flowgauge.calibrate;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.input.TextHash;
import flowgauge.output.TextTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Cases in two parts: those that the constants are fitted to, and a quarter that is held out to judge them. */
public final class Calibration {
    private final List<Observation> fitted;
    private final List<Observation> heldOut;

    /** A hash of its name decides a case's part, so that sweeps fall on both and new cases move few others. */
    public Calibration(List<Observation> observations) {
        List<Observation> shuffled = observations.stream()
                .sorted(Comparator.comparing(
                        each -> TextHash.of(each.network.scenario().name())))
                .toList();
        heldOut = shuffled.subList(0, (shuffled.size() + 2) / 4);
        fitted = shuffled.subList(heldOut.size(), shuffled.size());
    }

    /** Fits the model's constants in at most so many rounds, and then its ranges. */
    public Constants fit(Constants start, int rounds, IntConsumer progress) {
        List<Constant> ofRanges = RangeFit.constants();
        List<Constant> free = Arrays.stream(Constant.values())
                .filter(each -> !ofRanges.contains(each))
                .toList();
        List<LeastSquares.Block> blocks = fitted.stream()
                .filter(Observation::isSteady)
                .map(each -> new LeastSquares.Block(each.size(), each::residuals))
                .toList();
        return RangeFit.fit(LeastSquares.fit(start, free, blocks, rounds, progress), fitted, heldOut);
    }

    /** Returns the log-errors before and after on both parts, without loss and with it. */
    public TextTable errors(Constants before, Constants after) {
        TextTable table = Errors.table("cases", "regime", "constants");
        for (boolean held : new boolean[] {false, true}) {
            for (boolean lossy : new boolean[] {false, true}) {
                List<Observation> part = (held ? heldOut : fitted)
                        .stream().filter(each -> each.lossy == lossy).toList();
                String cases = held ? "held out" : "fitted";
                String regime = lossy ? "lossy" : "no loss";
                new Errors(part, before).addTo(table, cases, regime, "before");
                new Errors(part, after).addTo(table, cases, regime, "after");
            }
        }
        return table;
    }

    /** Returns what each correction earns: how the cost of the held-out cases that it changes grows without it. */
    public TextTable ablation(Constants constants) {
        TextTable table = new TextTable("constant", "value", "without", "cases", "cost");
        double[] with = costs(constants);
        for (Constant constant : Constant.values()) {
            double off = constants.definition(constant).without();
            if (Double.isNaN(off)) {
                continue;
            }
            double[] without = costs(constants.with(constant, off));
            int changed = 0;
            double before = 0;
            double after = 0;
            for (int i = 0; i < with.length; i++) {
                if (Math.abs(without[i] - with[i]) > 1e-3) {
                    changed++;
                    before += with[i];
                    after += without[i];
                }
            }
            String growth = changed == 0 ? "" : String.format(Locale.ROOT, "%+.1f%%", 100 * (after / before - 1));
            table.row(constant, constants.of(constant), off, changed, growth);
        }
        return table;
    }

    private double[] costs(Constants constants) {
        return heldOut.parallelStream()
                .filter(Observation::isSteady)
                .mapToDouble(each -> {
                    double[] residuals = each.residuals(constants);
                    return residuals == null
                            ? Double.NaN
                            : Arrays.stream(residuals).map(r -> r * r).sum();
                })
                .toArray();
    }
}
