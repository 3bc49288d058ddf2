package flowgauge.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The margins that one engine gives at one value of the parameter. */
public record Trial(double value, List<Margin> margins) {
    public boolean holds() {
        return margins.stream().allMatch(Margin::holds);
    }

    /** Returns the index of the requirement that is missed by most, or else met by least. */
    public int tightest() {
        return IntStream.range(0, margins.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Double.isNaN(margins.get(i).spare())
                        ? Double.NEGATIVE_INFINITY
                        : margins.get(i).spare()))
                .orElseThrow();
    }

    /** Returns the indexes of the requirements that do not hold. */
    List<Integer> misses() {
        return IntStream.range(0, margins.size())
                .filter(i -> !margins.get(i).holds())
                .boxed()
                .toList();
    }
}
