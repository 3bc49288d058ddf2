package flowgauge.report.survey;

import flowgauge.report.chart.BoxChart;
import java.util.Arrays;

/** The log-errors of many flows, for their quantiles. A starved flow counts as the worst, and NaN is left out. */
public final class Errors {
    private double[] values = new double[0];
    private int count;
    private boolean sorted;

    static Errors of(double... errors) {
        Errors made = new Errors();
        made.values =
                Arrays.stream(errors).filter(error -> !Double.isNaN(error)).toArray();
        made.count = made.values.length;
        return made;
    }

    void add(Errors more) {
        if (count + more.count > values.length) {
            values = Arrays.copyOf(values, Math.max(count + more.count, count + count / 2));
        }
        System.arraycopy(more.values, 0, values, count, more.count);
        count += more.count;
        sorted = false;
    }

    public int count() {
        return count;
    }

    /** Returns the error with a rank, counted from 0 for the least. */
    public double ranked(int rank) {
        if (!sorted) {
            Arrays.sort(values, 0, count);
            sorted = true;
        }
        return values[rank];
    }

    /** Returns the least error that a part of the flows stay at or below. Interpolating would fail at a starved one. */
    public double quantile(double part) {
        return count == 0 ? Double.NaN : ranked(Math.max(0, (int) Math.ceil(part * count - 1e-9) - 1));
    }

    public BoxChart.Box box(int category) {
        return new BoxChart.Box(category, quantile(0), quantile(0.25), quantile(0.5), quantile(0.75), quantile(1));
    }
}
