package flowgauge.benchmark;

import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.compare.Totals;
import flowgauge.routing.Network;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the mean and the worst log-error by regime from the folder of a run of the suite {@code accuracy}. */
public final class AccuracyTable {
    private AccuracyTable() {}

    public static void main(String[] args) {
        if (args.length != 1) {
            System.err.println("usage: benchmarks/run AccuracyTable RUN_DIR");
            System.exit(2);
        }
        RunFolder folder = RunFolder.open(Path.of(args[0]));
        List<String> models = folder.run().comparisons().stream()
                .map(Comparison::model)
                .distinct()
                .toList();
        System.out.println("| Regime | Reference | Cases | " + String.join(" | ", models) + " |");
        System.out.println("|---".repeat(3 + models.size()) + "|");
        for (String reference : folder.run().comparisons().stream()
                .map(Comparison::reference)
                .distinct()
                .toList()) {
            byRegime(folder, reference).forEach((regime, comparisons) -> {
                long cases = comparisons.stream()
                        .map(Comparison::scenario)
                        .distinct()
                        .count();
                String cells = models.stream()
                        .map(model -> cell(comparisons, model, cases))
                        .collect(Collectors.joining(" | "));
                System.out.println("| " + regime + " | " + reference + " | " + cases + " | " + cells + " |");
            });
        }
    }

    private static Map<String, List<Comparison>> byRegime(RunFolder folder, String reference) {
        Map<String, List<Comparison>> regimes = new LinkedHashMap<>();
        for (CaseRecord stored : folder.run().cases()) {
            for (String regime : regimes(stored.name(), folder.network(stored))) {
                stored.comparisons().stream()
                        .filter(each -> each.reference().equals(reference))
                        .forEach(regimes.computeIfAbsent(regime, key -> new ArrayList<>())::add);
            }
        }
        return regimes;
    }

    /** Lossy cases also count by variant, because NewReno's recovery in ns-3 departs from the RFC. */
    private static List<String> regimes(String name, Network network) {
        if (name.startsWith("no-loss")) {
            return List.of("No loss");
        }
        boolean newReno = network.scenario().flows().stream()
                .anyMatch(flow -> flow.traffic() instanceof Traffic.OverTcp over
                        && over.tcp().variant() == TcpSettings.Variant.NEWRENO);
        return name.startsWith("lossy")
                ? List.of("Lossy", newReno ? "Lossy, with NewReno" : "Lossy, SACK and CUBIC only")
                : List.of("Short queues");
    }

    private static String cell(List<Comparison> comparisons, String model, long cases) {
        List<Totals> all = Totals.of(
                comparisons.stream().filter(each -> each.model().equals(model)).toList());
        if (all.isEmpty()) {
            return "";
        }
        Totals totals = all.get(0);
        return LogError.show(totals.mean()) + " / " + LogError.show(totals.max())
                + (totals.cases() < cases ? " (" + totals.cases() + " cases)" : "");
    }
}
