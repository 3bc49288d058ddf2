package flowgauge.flow.range;

import flowgauge.flow.constants.Constants;
import java.util.Arrays;

/** A flow's regime and signs. One instance is filled for flow after flow. */
public final class Doubt {
    private static final Sign[] SIGNS = Sign.values();

    private final double[] signs = new double[SIGNS.length];
    private Regime regime = Regime.LOSS_FREE;

    /** Leaves only the sign that every flow has. */
    public void clear() {
        Arrays.fill(signs, 0);
        set(Sign.BASE, 1);
        regime = Regime.LOSS_FREE;
    }

    public void set(Sign sign, double value) {
        signs[sign.ordinal()] = value;
    }

    public void add(Sign sign, double value) {
        signs[sign.ordinal()] += value;
    }

    /** Notes a regime that applies. */
    public void enter(Regime other) {
        regime = other.compareTo(regime) > 0 ? other : regime;
    }

    public Regime regime() {
        return regime;
    }

    /** Returns the scale of the flow's log-error: the weighted sum of its signs. */
    public double scale(Constants constants) {
        double sum = 0;
        for (int i = 0; i < signs.length; i++) {
            if (signs[i] > 0) {
                sum += signs[i] * constants.of(SIGNS[i].weight);
            }
        }
        return sum;
    }

    public Doubt copy() {
        Doubt copy = new Doubt();
        System.arraycopy(signs, 0, copy.signs, 0, signs.length);
        copy.regime = regime;
        return copy;
    }
}
