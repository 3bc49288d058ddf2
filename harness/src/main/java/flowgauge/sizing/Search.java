package flowgauge.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;

/**
 * Finds the values of a parameter at which every requirement holds. More is not taken to be better: it scans the range,
 * then bisects between neighbours unless both hold or one requirement fails at both. That finds each edge, and also a
 * narrow range between a value that is too small for one requirement and one that is too large for another.
 */
public final class Search {
    private static final int SCAN_STEPS = 12;

    private final Parameter parameter;
    private final boolean greatest;
    private final DoubleFunction<List<Margin>> engine;
    private final NavigableMap<Double, Trial> trials = new TreeMap<>();

    /** Values from one to another that all work. */
    public record Range(double least, double most) {}

    /** Searches at once, for the least value that works or for the greatest. */
    public Search(Parameter parameter, boolean greatest, DoubleFunction<List<Margin>> engine) {
        this.parameter = parameter;
        this.greatest = greatest;
        this.engine = engine;
        at(parameter.low());
        at(parameter.high());
        for (int step = 1; step < SCAN_STEPS; step++) {
            at(parameter.between(parameter.low(), parameter.high(), (double) step / SCAN_STEPS));
        }
        refine((left, right) ->
                (left.holds() && right.holds()) || !Collections.disjoint(left.misses(), right.misses()));
        if (answer().isEmpty()) {
            // Each requirement's own edges show which ones conflict.
            refine((left, right) -> left.misses().equals(right.misses()));
        }
    }

    private void refine(BiPredicate<Trial, Trial> settled) {
        List<Trial> known = trials();
        for (int i = 1; i < known.size(); i++) {
            bisect(known.get(i - 1), known.get(i), settled);
        }
    }

    private void bisect(Trial left, Trial right, BiPredicate<Trial, Trial> settled) {
        double middle = parameter.between(left.value(), right.value(), 0.5);
        if (!settled.test(left, right) && middle > left.value() && middle < right.value()) {
            bisect(left, at(middle), settled);
            bisect(at(middle), right, settled);
        }
    }

    private Trial at(double value) {
        return trials.computeIfAbsent(value, unused -> new Trial(value, engine.apply(value)));
    }

    public Parameter parameter() {
        return parameter;
    }

    public boolean seeksGreatest() {
        return greatest;
    }

    /** Returns every value that was tried, in rising order. */
    public List<Trial> trials() {
        return List.copyOf(trials.values());
    }

    /** Returns the least value that works, or the greatest if that was asked for. */
    public Optional<Trial> answer() {
        return (greatest ? trials.descendingMap() : trials)
                .values().stream().filter(Trial::holds).findFirst();
    }

    /** Returns the answer's margin in the requirement that the next value beyond it misses, if the range goes on. */
    public Optional<Margin> decider() {
        return answer().flatMap(answer -> Optional.ofNullable(
                        greatest ? trials.higherEntry(answer.value()) : trials.lowerEntry(answer.value()))
                .map(beyond -> answer.margins().get(beyond.getValue().tightest())));
    }

    public List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        boolean open = false;
        for (Trial trial : trials.values()) {
            if (trial.holds()) {
                ranges.add(new Range(open ? ranges.remove(ranges.size() - 1).least() : trial.value(), trial.value()));
            }
            open = trial.holds();
        }
        return ranges;
    }

    /** Returns the search as it would be if this engine erred everywhere as it does at another engine's trial. */
    Search correctedBy(Trial found) {
        List<Margin> predicted = engine.apply(found.value());
        return new Search(parameter, greatest, value -> {
            Trial known = trials.get(value);
            List<Margin> margins = new ArrayList<>(known == null ? engine.apply(value) : known.margins());
            for (int i = 0; i < margins.size(); i++) {
                margins.set(
                        i,
                        margins.get(i)
                                .corrected(predicted.get(i), found.margins().get(i)));
            }
            return margins;
        });
    }
}
