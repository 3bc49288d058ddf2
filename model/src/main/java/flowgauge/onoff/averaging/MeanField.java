package flowgauge.onoff.averaging;

import java.util.Arrays;

/** The fixed point at which every class has its mean number of active sources. The other methods start from it. */
final class MeanField {
    private static final double TOLERANCE = 1e-3;

    /** Keeps every state of every class in view of the solver. */
    private static final double LEAST_PART = 1e-9;

    private final Combinations combinations;
    private Figures figures;

    private MeanField(Combinations combinations) {
        this.combinations = combinations;
        figures = new Figures(combinations.group);
    }

    /** Returns the figures at the fixed point, or as near to it as so many iterations get. */
    static Figures solve(Combinations combinations, int mostIterations) {
        MeanField field = new MeanField(combinations);
        double[] logCounts = new double[2 * combinations.group.classes.size()];
        Arrays.fill(logCounts, Math.log(LEAST_PART));
        FixedPoint.find(field.next(logCounts), field::next, TOLERANCE, mostIterations);
        return field.figures;
    }

    private double[] next(double[] logCounts) {
        double[] counts = new double[logCounts.length];
        for (int k = 0; 2 * k < counts.length; k++) {
            double opening = Math.max(LEAST_PART, Math.exp(logCounts[2 * k]));
            double steady = combinations.hasSteadyState ? Math.max(LEAST_PART, Math.exp(logCounts[2 * k + 1])) : 0;
            double fit = Math.min(1, combinations.group.classes.get(k).sources / (opening + steady));
            counts[2 * k] = opening * fit;
            counts[2 * k + 1] = steady * fit;
        }
        figures = combinations.solveRoughly(counts);
        double[] next = new double[counts.length];
        for (int k = 0; 2 * k < counts.length; k++) {
            Cycle cycle = figures.cycle(k);
            long sources = combinations.group.classes.get(k).sources;
            // The floor keeps a state that is hardly used from steering the iteration.
            next[2 * k] = Math.log(Math.max(LEAST_PART, sources * cycle.opening()));
            next[2 * k + 1] = Math.log(sources * Math.max(cycle.steady(), 1e-3 * cycle.opening()) + LEAST_PART);
        }
        return next;
    }
}
