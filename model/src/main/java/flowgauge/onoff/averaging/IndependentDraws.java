package flowgauge.onoff.averaging;

import flowgauge.onoff.Group;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws independent sources, with probabilities that follow the recent draws' figures to the paper's fixed point. Half
 * of the draws are made to have one source in a chosen state, and weighted for that, so that rare states are seen too.
 */
final class IndependentDraws implements Walk {
    private static final int STEPS_PER_UPDATE = 8;

    /** The probabilities rest on about this part of the draws so far, and on at least so many. */
    private static final double REMEMBERED_PART = 1.0 / 24;

    private static final double LEAST_REMEMBERED = 16;

    private final Group group;
    private final RandomGenerator random;
    private final double[] counts;
    private final double[] probabilities;
    private final Figures start;
    private Figures recent;

    /** The states that a source can be in, other than idle, as indexes into the counts. */
    private int[] possible = {};

    private long steps;

    IndependentDraws(Group group, Figures start, RandomGenerator random) {
        this.group = group;
        this.random = random;
        this.start = start;
        counts = new double[2 * group.classes.size()];
        probabilities = new double[counts.length];
        recent = new Figures(group);
        recent.addClasses(start, LEAST_REMEMBERED);
        update();
        draw();
    }

    @Override
    public double[] counts() {
        return counts;
    }

    @Override
    public double step(Figures present) {
        double favour = 0;
        for (int state : possible) {
            favour += counts[state] / (group.classes.get(state / 2).sources * probabilities[state]);
        }
        double weight = 2 / (1 + favour / possible.length);
        recent.addClasses(present, weight);
        if (++steps % STEPS_PER_UPDATE == 0) {
            Figures faded = new Figures(group);
            faded.addClasses(recent, Math.exp(-STEPS_PER_UPDATE / (LEAST_REMEMBERED + REMEMBERED_PART * steps)));
            faded.addClasses(start, Sampling.TRACE);
            recent = faded;
            update();
        }
        draw();
        return weight;
    }

    private void update() {
        for (int k = 0; k < group.classes.size(); k++) {
            Cycle cycle = recent.cycle(k);
            probabilities[2 * k] = cycle.opening();
            probabilities[2 * k + 1] = cycle.steady();
        }
        possible = IntStream.range(0, counts.length)
                .filter(state -> probabilities[state] > 0)
                .toArray();
    }

    private void draw() {
        Arrays.fill(counts, 0);
        if (random.nextBoolean()) {
            counts[possible[random.nextInt(possible.length)]] = 1;
        }
        for (int k = 0; k < group.classes.size(); k++) {
            double either = probabilities[2 * k] + probabilities[2 * k + 1];
            double active =
                    Counts.draw(random, group.classes.get(k).sources - counts[2 * k] - counts[2 * k + 1], either);
            double steady = Counts.draw(random, active, probabilities[2 * k + 1] / either);
            counts[2 * k] += active - steady;
            counts[2 * k + 1] += steady;
        }
    }
}
