package flowgauge.gate;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Change;
import flowgauge.compare.Change.Kind;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.compare.Verdict;
import flowgauge.engine.FlowMetric;
import flowgauge.gate.Baseline.Entry;
import flowgauge.stats.Measurement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds each comparison of a run against a baseline. See {@link Shift} for what is measured. */
public final class Gate implements Outcome.Observer {
    /** One flow may move this many times as far as the mean of a case. */
    private static final double FLOW_FACTOR = 5;

    private final Path file;
    private final Baseline baseline;
    private final double tolerance;
    private final Map<List<String>, List<Entry>> byCaseAndModel;
    private final Set<Entry> accounted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Change> changes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int unchanged;

    /** Reads the baseline. A case's mean log-error may grow by {@code tolerance}. */
    public Gate(Path file, double tolerance) {
        this.file = file;
        this.baseline = Baseline.read(file);
        this.tolerance = tolerance;
        this.byCaseAndModel = baseline.entries().stream()
                .collect(Collectors.groupingBy(entry -> List.of(entry.scenario(), entry.model())));
    }

    @Override
    public void observe(Outcome outcome) {
        for (Comparison now : outcome.stored().comparisons()) {
            Entry old = counterpart(now, outcome.stored().comparisons());
            if (old == null) {
                if (now.verdict().hasFigures()) {
                    add(Kind.NEW, now, Double.NaN, now.meanLogError(), "not in the baseline");
                }
                continue;
            }
            accounted.add(old);
            if (!old.digest().equals(outcome.digest()) || flows(old) != now.flows()) {
                add(Kind.MISSING, now, old.mean(), Double.NaN, "the scenario has changed");
                if (now.verdict().hasFigures()) {
                    add(Kind.NEW, now, Double.NaN, now.meanLogError(), "the scenario has changed");
                }
            } else if (now.verdict().hasFigures()) {
                warnOfReference(old, outcome.of(now.reference()));
                judge(outcome, now, old);
            } else {
                boolean modelGaveUp =
                        now.verdict() == Verdict.UNSUPPORTED && now.reason().startsWith(now.model() + " ");
                add(modelGaveUp ? Kind.REGRESSED : Kind.MISSING, now, old.mean(), Double.NaN, now.reason());
            }
        }
    }

    private static int flows(Entry entry) {
        return entry.figures().values().iterator().next().values().size();
    }

    /** The model's figures are what counts, so an entry made with another reference serves, unless that one ran too. */
    private @Nullable Entry counterpart(Comparison now, List<Comparison> all) {
        return byCaseAndModel.getOrDefault(List.of(now.scenario(), now.model()), List.of()).stream()
                .filter(entry -> entry.reference().equals(now.reference())
                        || all.stream().noneMatch(other -> other.reference().equals(entry.reference())))
                .min(Comparator.comparing(entry -> !entry.reference().equals(now.reference())))
                .orElse(null);
    }

    private void warnOfReference(Entry old, Measurement reference) {
        String then = old.reference() + " " + baseline.versions().getOrDefault(old.reference(), "");
        String now = reference.engine() + " " + reference.version();
        if (!then.equals(now)) {
            warnings.add("the baseline was made with another simulator version: " + then + " then, " + now
                    + " now; its model results were held against " + reference.engine()
                    + ". Save a new one to end this");
        }
    }

    private void judge(Outcome outcome, Comparison now, Entry old) {
        Entry current = Entry.of(outcome, now);
        List<Change> found = new ArrayList<>();
        old.figures().forEach((metric, before) -> {
            Snapshot after = current.figures().get(metric);
            if (after != null) {
                if (before.noise(0) + after.noise(0) >= Snapshot.UNKNOWN_NOISE) {
                    warnings.add("one run of " + now.model() + " cannot tell a change from noise where frames are lost"
                            + " or traffic is random; use --replications for the baseline and the check");
                }
                judge(now, metric, Shift.of(outcome, metric, before, after, outcome.of(now.reference())), found);
            }
        });
        found.stream().min(Comparator.comparing(Change::kind)).ifPresentOrElse(changes::add, () -> unchanged++);
    }

    private void judge(Comparison now, FlowMetric metric, List<Shift> shifts, List<Change> found) {
        if (shifts.isEmpty()) {
            return;
        }
        double mean = shifts.stream().mapToDouble(Shift::certain).average().orElseThrow();
        Shift worst = Collections.max(shifts, Comparator.comparingDouble(Shift::certain));
        Shift best = Collections.min(shifts, Comparator.comparingDouble(Shift::certain));
        boolean regressed = mean > tolerance || worst.certain() > FLOW_FACTOR * tolerance;
        if (regressed || mean < -tolerance || best.certain() < -FLOW_FACTOR * tolerance) {
            Shift most = regressed ? worst : best;
            found.add(new Change(
                    regressed ? Kind.REGRESSED : Kind.IMPROVED,
                    now.scenario(),
                    now.model(),
                    now.reference(),
                    shifts.stream().mapToDouble(Shift::before).average().orElseThrow(),
                    shifts.stream().mapToDouble(Shift::after).average().orElseThrow(),
                    (metric == FlowMetric.THROUGHPUT ? "" : "transfer time of ") + "flow '" + most.flow()
                            + "' went from " + LogError.show(most.before()) + " to " + LogError.show(most.after())));
        }
    }

    private void add(Kind kind, Comparison now, double before, double after, String detail) {
        changes.add(new Change(kind, now.scenario(), now.model(), now.reference(), before, after, detail));
    }

    /** Returns the differences, once every case has been observed. */
    public Changes changes() {
        List<Change> all = new ArrayList<>(changes);
        baseline.entries().stream()
                .filter(entry -> !accounted.contains(entry))
                .map(old -> new Change(
                        Kind.MISSING,
                        old.scenario(),
                        old.model(),
                        old.reference(),
                        old.mean(),
                        Double.NaN,
                        "not in this run"))
                .forEach(all::add);
        all.sort(Comparator.comparing(Change::kind).thenComparingDouble(change -> -size(change)));
        return new Changes(file.toString(), unchanged, all);
    }

    private static double size(Change change) {
        return switch (change.kind()) {
            case NEW -> change.after();
            case MISSING -> change.before();
            default ->
                Double.isNaN(change.after() - change.before())
                        ? Double.POSITIVE_INFINITY
                        : Math.abs(change.after() - change.before());
        };
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
