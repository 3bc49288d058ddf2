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

    boolean isConstant() {
        return size instanceof Distribution.Constant;
    }

    double meanSegments() {
        return meanSegments;
    }

    /** Returns the probability that a transfer has more than a whole number of segments. */
    double longerThan(double segments) {
        return survival(segments * mssBytes);
    }

    /** Returns the mean number of segments that a transfer has after a whole number of them. */
    double segmentsBeyond(double segments) {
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
        if (size instanceof Distribution.Exponential) {
            return Math.exp(-bytes / size.mean());
        } else if (size instanceof Distribution.Pareto pareto) {
            return bytes <= pareto.scale() ? 1 : Math.pow(pareto.scale() / bytes, pareto.shape());
        } else if (size instanceof Distribution.PowerTail tail) {
            double sum = 0;
            for (int phase = 0; phase < tail.phases(); phase++) {
                sum += tail.probability(phase) * Math.exp(-bytes / tail.phaseMean(phase));
            }
            return sum;
        }
        return bytes < size.mean() ? 1 : 0;
    }

    /** Returns E[max(0, size - bytes)] of a size that varies. */
    private double excessBytes(double bytes) {
        if (size instanceof Distribution.Pareto pareto) {
            return bytes <= pareto.scale() ? size.mean() - bytes : bytes * survival(bytes) / (pareto.shape() - 1);
        } else if (size instanceof Distribution.PowerTail tail) {
            double sum = 0;
            for (int phase = 0; phase < tail.phases(); phase++) {
                sum += tail.probability(phase) * tail.phaseMean(phase) * Math.exp(-bytes / tail.phaseMean(phase));
            }
            return sum;
        }
        return size.mean() * survival(bytes);
    }
}
