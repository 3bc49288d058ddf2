package flowgauge.onoff;

import flowgauge.scenario.Distribution;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;

/** The sizes of a flow's transfers, counted in segments. */
public final class TransferSizes {
    /** Past this many segments, the last one is taken to be half full. */
    private static final int COUNTED_SEGMENTS = 64;

    private final Distribution size;
    private final int mssBytes;
    private final double meanSegments;

    public TransferSizes(Traffic.OnOff sources) {
        size = sources.size();
        mssBytes = sources.tcp().mssBytes();
        meanSegments = segmentsBeyond(0);
    }

    /** Returns the mean of a transfer's payload and headers, which is what throughput counts. */
    public double meanWireBits() {
        return 8 * (size.mean() + meanSegments * Wire.TCP_OVERHEAD_BYTES);
    }

    public boolean isConstant() {
        return size instanceof Distribution.Constant;
    }

    public double meanSegments() {
        return meanSegments;
    }

    /** Returns the probability that a transfer has more than a whole number of segments. */
    public double longerThan(double segments) {
        return survival(segments * mssBytes);
    }

    /** Returns the mean number of segments that a transfer has after a whole number of them. */
    public double segmentsBeyond(double segments) {
        if (isConstant()) {
            return Math.max(0, Math.ceil(size.mean() / mssBytes) - segments);
        }
        double sum = 0;
        double counted = segments;
        for (; counted < COUNTED_SEGMENTS; counted++) {
            sum += longerThan(counted);
        }
        return sum + excessBytes(counted * mssBytes) / mssBytes + longerThan(counted) / 2;
    }

    /** Returns P(size > bytes). */
    private double survival(double bytes) {
        return switch (size.kind()) {
            case CONSTANT -> bytes < size.mean() ? 1 : 0;
            case EXPONENTIAL -> Math.exp(-bytes / size.mean());
            case PARETO -> {
                Distribution.Pareto pareto = (Distribution.Pareto) size;
                yield bytes <= pareto.scale() ? 1 : Math.pow(pareto.scale() / bytes, pareto.shape());
            }
            case POWER_TAIL -> powerTail((Distribution.PowerTail) size, bytes, false);
            case EMPIRICAL -> empirical((Distribution.Empirical) size, bytes, false);
        };
    }

    /** Returns E[max(0, size - bytes)]. */
    private double excessBytes(double bytes) {
        return switch (size.kind()) {
            case CONSTANT -> Math.max(0, size.mean() - bytes);
            case EXPONENTIAL -> size.mean() * survival(bytes);
            case PARETO -> {
                Distribution.Pareto pareto = (Distribution.Pareto) size;
                yield bytes <= pareto.scale() ? size.mean() - bytes : bytes * survival(bytes) / (pareto.shape() - 1);
            }
            case POWER_TAIL -> powerTail((Distribution.PowerTail) size, bytes, true);
            case EMPIRICAL -> empirical((Distribution.Empirical) size, bytes, true);
        };
    }

    /** Sums the survival, or the excess, over the exponentials of the mix. */
    private static double powerTail(Distribution.PowerTail tail, double bytes, boolean excess) {
        double sum = 0;
        for (int phase = 0; phase < tail.phases(); phase++) {
            double mean = tail.phaseMean(phase);
            sum += tail.probability(phase) * (excess ? mean : 1) * Math.exp(-bytes / mean);
        }
        return sum;
    }

    /** Sums the survival, or the excess, over the uniform pieces between the points. */
    private static double empirical(Distribution.Empirical cdf, double bytes, boolean excess) {
        double sum = 0;
        double low = cdf.points().get(0).value();
        double below = 0;
        for (Distribution.Empirical.Point point : cdf.points()) {
            double high = point.value();
            if (high > bytes) {
                double above = low >= bytes ? 1 : (high - bytes) / (high - low);
                sum += (point.probability() - below) * above * (excess ? (Math.max(low, bytes) + high) / 2 - bytes : 1);
            }
            low = high;
            below = point.probability();
        }
        return sum;
    }
}
