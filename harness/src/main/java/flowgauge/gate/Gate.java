package flowgauge.gate;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Change;
import flowgauge.compare.Change.Kind;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Metric;
import flowgauge.compare.ModelNames;
import flowgauge.compare.Pairing;
import flowgauge.gate.Baseline.Entry;
import flowgauge.stats.Completion;
import flowgauge.stats.Measurement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds each comparison of a run against a baseline. See {@link Shift} for what is measured. */
public final class Gate implements Outcome.Observer {

    private final Path file;
    private final Baseline baseline;
    private final double tolerance;
    private final Map<List<String>, List<Entry>> byCaseAndModel;
    private final Set<Entry> accounted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Change> changes = new ArrayList<>();
    private final Map<List<String>, Kind> kinds = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Metric> unheld = EnumSet.noneOf(Metric.class);
    private int unchanged;

    /** Reads the baseline. A case's mean log-error may grow by {@code tolerance}. */
    public Gate(Path file, double tolerance) {
        this.file = file;
        this.baseline = Baseline.read(file);
        this.tolerance = tolerance;
        this.byCaseAndModel = baseline.entries().stream()
                .collect(
                        Collectors.groupingBy(entry -> List.of(entry.scenario(), ModelNames.canonical(entry.model()))));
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
            if (!old.digest().equals(outcome.digest()) || old.flows() != now.flows()) {
                add(Kind.MISSING, now, old.mean(), Double.NaN, "the scenario has changed");
                if (now.verdict().hasFigures()) {
                    add(Kind.NEW, now, Double.NaN, now.meanLogError(), "the scenario has changed");
                }
            } else if (now.verdict().hasFigures()) {
                warnOfReference(old, outcome.of(now.reference()));
                judge(outcome, now, old);
            } else {
                boolean modelGaveUp = outcome.refusing().contains(now.model());
                add(modelGaveUp ? Kind.REGRESSED : Kind.MISSING, now, old.mean(), Double.NaN, now.reason());
            }
        }
    }

    /** Judges a comparison that has been observed. */
    public Judgement judgement(Comparison now) {
        return Judgement.of(now, true, kinds.get(List.of(now.scenario(), now.model(), now.reference())));
    }

    /** The model's figures are what counts, so an entry made with another reference serves, unless that one ran too. */
    private @Nullable Entry counterpart(Comparison now, List<Comparison> all) {
        return byCaseAndModel
                .getOrDefault(List.of(now.scenario(), ModelNames.canonical(now.model())), List.of())
                .stream()
                .filter(entry -> isAgainst(entry, now.reference())
                        || all.stream().noneMatch(other -> isAgainst(entry, other.reference())))
                .min(Comparator.comparing(entry -> !isAgainst(entry, now.reference())))
                .orElse(null);
    }

    private static boolean isAgainst(Entry entry, String reference) {
        return ModelNames.canonical(entry.reference()).equals(ModelNames.canonical(reference));
    }

    private void warnOfReference(Entry old, Measurement reference) {
        String version = baseline.versions().getOrDefault(old.reference(), "");
        String then = old.reference() + " " + version;
        String now = reference.engine() + " " + reference.version();
        if (!isAgainst(old, reference.engine()) || !version.equals(reference.version())) {
            warnings.add("the baseline was made with another simulator version: " + then + " then, " + now
                    + " now; its model results were held against " + reference.engine()
                    + ". Save a new one to end this");
        }
    }

    private void judge(Outcome outcome, Comparison now, Entry old) {
        Pairing pairing = outcome.pairing(now);
        boolean sameDraws = !old.draws().isEmpty() && old.draws().equals(Entry.drawsOf(pairing));
        List<Change> found = new ArrayList<>();
        for (Series series : Series.ALL) {
            Snapshot before = old.figures().get(series);
            Snapshot after = Snapshot.of(pairing, series);
            if (before != null) {
                new SeriesCheck(
                                pairing,
                                series,
                                sameDraws ? before.withoutNoise() : before,
                                sameDraws ? after.withoutNoise() : after,
                                tolerance)
                        .change()
                        .ifPresent(found::add);
            } else if (after.applies() && !Completion.areListedIn(pairing.network())) {
                unheld.add(series.metric());
            }
        }
        found.stream().min(Comparator.comparing(Change::kind)).ifPresentOrElse(this::add, () -> unchanged++);
    }

    private void add(Kind kind, Comparison now, double before, double after, String detail) {
        add(new Change(kind, now.scenario(), now.model(), now.reference(), before, after, detail));
    }

    private void add(Change change) {
        changes.add(change);
        kinds.putIfAbsent(List.of(change.scenario(), change.model(), change.reference()), change.kind());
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
            case REGRESSED, UNJUDGED, IMPROVED ->
                Double.isNaN(change.after() - change.before())
                        ? Double.POSITIVE_INFINITY
                        : Math.abs(change.after() - change.before());
        };
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!unheld.isEmpty()) {
            all.add("the baseline holds no "
                    + unheld.stream().map(Metric::label).collect(Collectors.joining(", "))
                    + " for some cases; save a new one to have them judged");
        }
        return all;
    }
}
