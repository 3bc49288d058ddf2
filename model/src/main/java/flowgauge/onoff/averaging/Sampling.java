package flowgauge.onoff.averaging;

import flowgauge.engine.EngineException;
import flowgauge.onoff.Group;
import flowgauge.onoff.averaging.Figures.OfClass;
import flowgauge.onoff.averaging.Figures.OfSender;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Averages a group over a seeded sample of its combinations, until the result is precise or the effort is spent. The
 * error comes from a jackknife over batches of successive steps.
 */
public final class Sampling {
    /** The weight with which the mean field stands in for a state that was never drawn. */
    static final double TRACE = 1e-9;

    /** When there are this many batches, neighbours merge and the length doubles. The first is always left out. */
    private static final int MOST_BATCHES = 24;

    /** Student's t for 95% and about 15 degrees of freedom. */
    private static final double QUANTILE = 2.13;

    private static final int FEWEST_STEPS = 4000;

    /** Each halving of the error costs four times the work, so the precision wanted falls by this much as it is spent. */
    private static final double MOST_LENIENCE = 10;

    private static final int MOST_MEAN_FIELD_ITERATIONS = 100;
    private static final int MOST_REMEMBERED_VALUES = 4_000_000;

    private final Combinations combinations;
    private final Group group;
    private final double precision;
    private final long mostPasses;
    private final long plannedSteps;
    private final long passesBefore;
    private final long seed;
    private final Map<DoubleBuffer, Figures> remembered = new HashMap<>();
    private final List<Figures> batches = new ArrayList<>();
    private final Figures start;
    private double[] active = {};

    public Sampling(Combinations combinations, Effort effort, long size, long seed) {
        this.combinations = combinations;
        this.seed = seed;
        group = combinations.group;
        passesBefore = combinations.passes();
        precision = effort.precision();
        mostPasses = effort.mostPasses(size);
        plannedSteps = effort.plannedSteps(size);
        start = MeanField.solve(combinations, (int) Math.min(MOST_MEAN_FIELD_ITERATIONS, plannedSteps / 4));
    }

    public Estimate average(boolean coupled) {
        // Each group has its own stream, so that their errors are independent.
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + group.rows[0]);
        Walk walk = coupled
                ? new ChainWalk(group, start, plannedSteps, random)
                : new IndependentDraws(group, start, random);
        // The fewest batches must fit the budget even where a step costs many times what was planned.
        long length = Math.max(2, Math.min(FEWEST_STEPS / 4, plannedSteps / 8) / MOST_BATCHES);
        long steps = 0;
        while (!isDone(steps)) {
            if (batches.size() == MOST_BATCHES) {
                mergeNeighbours();
                length *= 2;
            }
            batches.add(batch(walk, length));
            steps += length;
            walk.tune(sum(0));
        }
        Figures means = sum(1);
        return new Estimate(
                means,
                coupled
                        ? Counts.withStalled(group, means, Counts.normalised(active))
                        : Counts.independent(group, means),
                0,
                halfWidths());
    }

    private boolean isDone(long steps) {
        double spent = (double) (steps + combinations.passes() - passesBefore) / mostPasses;
        if (batches.size() < MOST_BATCHES / 2) {
            return false;
        } else if (spent >= 1) {
            return true;
        }
        // A short sample may have missed slow swings, so it must look all the more precise.
        double wanted = precision * Math.max(Math.min(1, (double) steps / FEWEST_STEPS), MOST_LENIENCE * spent);
        return steps >= FEWEST_STEPS / 4
                && Arrays.stream(halfWidths()).average().orElse(0) <= wanted;
    }

    private Figures batch(Walk walk, long length) {
        Figures batch = new Figures(group);
        for (long step = 0; step < length; step++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new EngineException("the solver was interrupted");
            }
            Figures present = figures(walk.counts());
            int transferring = (int) Arrays.stream(walk.counts()).sum();
            double weight = walk.step(present);
            batch.add(present, weight);
            if (!batches.isEmpty()) {
                active = transferring < active.length ? active : Arrays.copyOf(active, transferring * 9 / 8 + 1);
                active[transferring] += weight;
            }
        }
        return batch;
    }

    private Figures figures(double[] counts) {
        Figures figures = remembered.get(DoubleBuffer.wrap(counts));
        if (figures == null) {
            figures = combinations.solveRoughly(counts);
            if ((long) remembered.size() * figures.length() < MOST_REMEMBERED_VALUES) {
                remembered.put(DoubleBuffer.wrap(counts.clone()), figures);
            }
        }
        return figures;
    }

    private void mergeNeighbours() {
        for (int i = 0; i < batches.size(); i++) {
            batches.get(i).add(batches.remove(i + 1), 1);
        }
    }

    private Figures sum(int firstBatch) {
        Figures sum = new Figures(group);
        batches.subList(firstBatch, batches.size()).forEach(batch -> sum.add(batch, 1));
        sum.add(start, TRACE * sum.weight());
        return sum;
    }

    private double[] halfWidths() {
        Figures all = sum(1);
        int count = batches.size() - 1;
        double[] squares = new double[group.classes.size() + group.steadyFlows.length];
        for (Figures batch : batches.subList(1, batches.size())) {
            Figures others = new Figures(group);
            others.add(all, 1);
            others.add(batch, -1);
            for (int sender = 0; sender < squares.length; sender++) {
                double whole = judged(all, sender);
                squares[sender] += whole > 0 ? Math.pow(judged(others, sender) / whole - 1, 2) : 0;
            }
        }
        double largest = Arrays.stream(squares).max().orElse(0);
        for (int k = 0; k < group.classes.size(); k++) {
            // A class that was never drawn has its mean-field figures, which show no noise and are no better for that.
            if (all.get(OfClass.OPENING, k) <= 2 * TRACE * start.get(OfClass.OPENING, k)) {
                squares[k] = largest;
            }
        }
        return Arrays.stream(squares)
                .map(sum -> QUANTILE * Math.sqrt(sum * (count - 1) / count))
                .toArray();
    }

    private double judged(Figures means, int sender) {
        return sender < group.classes.size()
                ? means.cycle(sender).transferSeconds()
                : means.get(OfSender.DELIVERED_BPS, sender);
    }
}
