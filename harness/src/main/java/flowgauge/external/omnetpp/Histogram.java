package flowgauge.external.omnetpp;

import java.util.NavigableMap;
import java.util.TreeMap;

/** A histogram of whole numbers from a scalar file. */
final class Histogram {
    private final NavigableMap<Double, Double> countByLowerEdge = new TreeMap<>();
    private double greatest = Double.NaN;

    void bin(double lowerEdge, double count) {
        if (!(count >= 0)) {
            throw new IllegalArgumentException("a bin's count is negative");
        }
        countByLowerEdge.put(lowerEdge, count);
    }

    void greatest(double value) {
        greatest = value;
    }

    /** Returns the value that a part of all do not exceed, taking a bin's to be spread evenly, or NaN without any. */
    double quantile(double part) {
        double left = part
                * countByLowerEdge.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        for (var bin : countByLowerEdge.entrySet()) {
            if (bin.getValue() > 0 && left <= bin.getValue()) {
                Double next = countByLowerEdge.higherKey(bin.getKey());
                double top = next == null ? greatest : Math.min(greatest, next - 1);
                return bin.getKey() + (top - bin.getKey()) * left / bin.getValue();
            }
            left -= bin.getValue();
        }
        return Double.NaN;
    }
}
