package flowgauge.output;

import flowgauge.allocation.TargetErrors;
import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects what the summary says beyond the comparisons, while each case's measurements are at hand. */
public final class Findings implements Outcome.Observer {
    private final Map<String, String> versions = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Comparison> betweenReferences = new ArrayList<>();
    private final TextTable targets = new TextTable("case", "engine", "total", "absolute", "worst pair");

    @Override
    public void observe(Outcome outcome) {
        String name = outcome.stored().name();
        outcome.measurements().forEach((engine, measured) -> {
            versions.put(engine, measured.version());
            // Known defects are shown at their cases.
            measured.mean().notes().stream()
                    .filter(note -> !measured.defects().contains(note))
                    .forEach(note -> notes.add(engine + ": " + note));
            measured.warnings().forEach(warning -> warnings.add(name + " in " + engine + ": " + warning));
            TargetErrors.of(outcome.network(), measured.mean())
                    .ifPresent(errors -> targets.row(
                            name,
                            engine,
                            Words.percent(errors.total()),
                            Words.percent(errors.absolute()),
                            Words.percent(errors.worst().error())));
        });
        List<Measurement> references = outcome.compared().stream()
                .map(Comparison::reference)
                .distinct()
                .map(outcome::of)
                .toList();
        betweenReferences.addAll(Judge.betweenReferences(outcome.network(), references));
    }

    /** Returns the version of each engine that gave results. */
    public Map<String, String> versions() {
        return versions;
    }

    /** Returns the engines' distinct remarks, such as approximations that they made. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the signs that a simulation should not be believed. */
    public List<String> warnings() {
        return warnings;
    }

    List<Comparison> betweenReferences() {
        return betweenReferences;
    }

    TextTable targets() {
        return targets;
    }
}
