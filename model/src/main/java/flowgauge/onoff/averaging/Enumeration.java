package flowgauge.onoff.averaging;

import flowgauge.engine.Result;
import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Averages a group over every combination of counts, each with its exact probability. */
public final class Enumeration {
    private static final double TOLERANCE = 1e-7;
    private static final int MOST_ITERATIONS = 300;
    private static final int STARTING_ITERATIONS = 30;

    /** A state keeps this probability, so that what a source would get in it is known. */
    private static final double LEAST_PROBABILITY = 1e-12;

    /** Less likely combinations are not solved. */
    private static final double NEGLIGIBLE = 1e-20;

    private final Combinations combinations;
    private final Group group;

    /** For each class, every pair of an opening and a steady count. */
    private final List<List<int[]>> choices = new ArrayList<>();

    /** By the index whose digits are the choices, the first class's being the lowest. */
    private final @Nullable Figures[] solved;

    private final double[] logFactorials;

    public Enumeration(Combinations combinations) {
        this.combinations = combinations;
        group = combinations.group;
        int most = 0;
        for (SourceClass each : group.classes) {
            List<int[]> pairs = new ArrayList<>();
            for (int active = 0; active <= each.sources; active++) {
                for (int steady = 0; steady <= (combinations.hasSteadyState ? active : 0); steady++) {
                    pairs.add(new int[] {active - steady, steady});
                }
            }
            choices.add(pairs);
            most = Math.max(most, (int) each.sources);
        }
        solved = new Figures[(int) combinations.count()];
        logFactorials = new double[most + 1];
        for (int n = 2; n <= most; n++) {
            logFactorials[n] = logFactorials[n - 1] + Math.log(n);
        }
    }

    /** Returns the averages, or null if the probabilities did not settle. */
    @Nullable
    public Estimate average(boolean coupled) {
        return coupled ? coupled() : independent();
    }

    private @Nullable Estimate coupled() {
        SourceChain chain = new SourceChain(group, solved.length, this::figures);
        double[] logSilent = group.classes.stream()
                .mapToDouble(each -> Math.log(each.idleSeconds))
                .toArray();
        Result.Convergence reached = FixedPoint.find(
                logSilent,
                guess -> {
                    if (!chain.settle(Arrays.stream(guess).map(Math::exp).toArray())) {
                        return guess;
                    }
                    Figures means = sum(chain.probabilities(), false);
                    return IntStream.range(0, guess.length)
                            .mapToDouble(k -> Math.log(means.cycle(k).silentSeconds()))
                            .toArray();
                },
                10 * TOLERANCE,
                STARTING_ITERATIONS);
        if (!(Math.max(chain.residual(), reached.residual()) <= 10 * TOLERANCE)) {
            return null;
        }
        Figures means = sum(chain.probabilities(), true);
        return new Estimate(
                means,
                Counts.withStalled(group, means, chain.active()),
                Math.max(chain.residual(), reached.residual()),
                null);
    }

    /** The fixed point of the paper's equations 3 and 9 to 12. */
    private @Nullable Estimate independent() {
        double[] logSeconds = logSeconds(MeanField.solve(combinations, STARTING_ITERATIONS));
        Result.Convergence reached = FixedPoint.find(
                logSeconds, guess -> logSeconds(sum(probabilities(guess), false)), TOLERANCE, MOST_ITERATIONS);
        if (!(reached.residual() <= TOLERANCE)) {
            return null;
        }
        Figures means = sum(probabilities(logSeconds), true);
        return new Estimate(means, Counts.independent(group, means), reached.residual(), null);
    }

    /** Returns the logarithms of each class's opening and of its whole transfer. */
    private double[] logSeconds(Figures means) {
        double[] logs = new double[2 * choices.size()];
        for (int k = 0; k < choices.size(); k++) {
            logs[2 * k] = Math.log(means.cycle(k).openingSeconds());
            logs[2 * k + 1] = Math.log(means.cycle(k).transferSeconds());
        }
        return logs;
    }

    /** Equation 3, with the combinations that have the same counts added up. */
    private double[] probabilities(double[] logSeconds) {
        double[] all = {1};
        for (int k = 0; k < choices.size(); k++) {
            SourceClass sources = group.classes.get(k);
            double opening = Math.exp(logSeconds[2 * k]);
            Cycle cycle =
                    new Cycle(sources.idleSeconds, opening, Math.max(0, Math.exp(logSeconds[2 * k + 1]) - opening), 0);
            double[] fewer = all;
            all = new double[fewer.length * choices.get(k).size()];
            for (int choice = 0; choice < choices.get(k).size(); choice++) {
                double probability =
                        multinomial((int) sources.sources, choices.get(k).get(choice), cycle);
                for (int rest = 0; rest < fewer.length; rest++) {
                    all[choice * fewer.length + rest] = probability * fewer[rest];
                }
            }
        }
        return all;
    }

    private double multinomial(int sources, int[] counts, Cycle cycle) {
        return Math.exp(logFactorials[sources]
                + logTerm(sources - counts[0] - counts[1], cycle.idle())
                + logTerm(counts[0], cycle.opening())
                + logTerm(counts[1], cycle.steady()));
    }

    private double logTerm(int count, double probability) {
        return count * Math.log(Math.max(LEAST_PROBABILITY, probability)) - logFactorials[count];
    }

    /** The law of total probability. */
    private Figures sum(double[] probabilities, boolean whole) {
        Figures sum = new Figures(group);
        for (int index = 0; index < probabilities.length; index++) {
            if (probabilities[index] > NEGLIGIBLE && whole) {
                sum.add(figures(index), probabilities[index]);
            } else if (probabilities[index] > NEGLIGIBLE) {
                sum.addClasses(figures(index), probabilities[index]);
            }
        }
        return sum;
    }

    private Figures figures(int index) {
        Figures figures = solved[index];
        if (figures == null) {
            double[] counts = new double[2 * choices.size()];
            int digits = index;
            for (int k = 0; k < choices.size(); k++) {
                int[] pair = choices.get(k).get(digits % choices.get(k).size());
                digits /= choices.get(k).size();
                counts[2 * k] = pair[0];
                counts[2 * k + 1] = pair[1];
            }
            figures = combinations.solve(counts);
            solved[index] = figures;
        }
        return figures;
    }
}
