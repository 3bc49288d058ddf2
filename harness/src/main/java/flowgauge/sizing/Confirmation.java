package flowgauge.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Checks a model's answer in a simulator. After a miss, the model is scaled to agree with the simulator there, and its
 * new answer is tried next, so that few values are simulated.
 *
 * @param trials what was simulated, in order
 */
public record Confirmation(List<Trial> trials, Optional<Trial> confirmed) {
    private static final int MOST_GUESSES = 8;

    /** The least move after the first miss. It doubles after each, so that noise cannot stall the search. */
    private static final double FIRST_STEP = 0.02;

    /** A confirmed value further than this from a miss is brought closer by bisection. */
    private static final double WIDEST_GAP = 0.1;

    /** Confirms the answer of a search, which must have one. */
    public static Confirmation of(Search model, DoubleFunction<List<Margin>> simulator) {
        List<Trial> trials = new ArrayList<>();
        DoubleFunction<Trial> simulate = value -> {
            trials.add(new Trial(value, simulator.apply(value)));
            return trials.get(trials.size() - 1);
        };
        Trial last = simulate.apply(model.answer().orElseThrow().value());
        for (double step = FIRST_STEP; !last.holds(); step *= 2) {
            double next = guess(model, last, step);
            if (trials.size() == MOST_GUESSES || trials.stream().anyMatch(trial -> trial.value() == next)) {
                return new Confirmation(trials, Optional.empty());
            }
            last = simulate.apply(next);
        }
        double held = last.value();
        double missed = trials.stream()
                .map(Trial::value)
                .filter(value -> model.seeksGreatest() ? value > held : value < held)
                .min(Comparator.comparingDouble(value -> Math.abs(value - held)))
                .orElse(held);
        while (Math.abs(last.value() - missed) > WIDEST_GAP * Math.max(last.value(), missed)) {
            double middle = model.parameter().between(missed, last.value(), 0.5);
            if (middle == missed || middle == last.value()) {
                break;
            }
            Trial trial = simulate.apply(middle);
            last = trial.holds() ? trial : last;
            missed = trial.holds() ? missed : middle;
        }
        return new Confirmation(trials, Optional.of(last));
    }

    private static double guess(Search model, Trial missed, double step) {
        Parameter parameter = model.parameter();
        double sign = model.seeksGreatest() ? -1 : 1;
        // Where the model cannot explain the miss, the most generous value that it accepts is the best hope.
        List<Search.Range> ranges = model.ranges();
        double generous = model.seeksGreatest()
                ? ranges.get(0).least()
                : ranges.get(ranges.size() - 1).most();
        double guess = model.correctedBy(missed).answer().map(Trial::value).orElse(generous);
        if (sign * (guess - missed.value()) < 0) {
            return guess;
        }
        double pushed = parameter.nearest(missed.value() * Math.pow(1 + step, sign));
        return sign * (guess - pushed) > 0 ? guess : pushed;
    }
}
