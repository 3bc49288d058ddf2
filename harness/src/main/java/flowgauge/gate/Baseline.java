package flowgauge.gate;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.compare.Pairing;
import flowgauge.compare.SizeClass;
import flowgauge.files.AtomicFile;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.input.YamlWriter;
import flowgauge.scenario.RunSettings;
import flowgauge.stats.Completion;
import flowgauge.store.YamlNumbers;
import flowgauge.units.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What each model gave for each case of a run, as a YAML file with one line for each comparison. */
public final class Baseline implements Outcome.Observer {

    private static final int VERSION = 1;
    private static final String NOISE = "_noise";

    /**
     * One comparison. Its errors are there for people; the gate judges by the model's own figures.
     *
     * @param draws the times and seeds that drew a solver's transfers, or empty
     */
    record Entry(
            String scenario,
            String model,
            String reference,
            String digest,
            String draws,
            double mean,
            double max,
            Map<Series, Snapshot> figures) {
        static Entry of(Outcome outcome, Comparison comparison) {
            Pairing pairing = outcome.pairing(comparison);
            Map<Series, Snapshot> figures = new LinkedHashMap<>();
            for (Series series : Series.ALL) {
                Snapshot snapshot = Snapshot.of(pairing, series);
                if (snapshot.applies() || series.equals(Series.THROUGHPUT)) {
                    figures.put(series, snapshot);
                }
            }
            return new Entry(
                    comparison.scenario(),
                    comparison.model(),
                    comparison.reference(),
                    outcome.digest(),
                    drawsOf(pairing),
                    comparison.meanLogError(),
                    comparison.maxLogError(),
                    figures);
        }

        static String drawsOf(Pairing pairing) {
            RunSettings run = pairing.network().scenario().run();
            return pairing.model().simulated() || !Completion.areListedIn(pairing.network())
                    ? ""
                    : Unit.TIME.format(run.warmupSeconds()) + " + " + Unit.TIME.format(run.durationSeconds())
                            + " with seeds " + run.seed() + ".."
                            + (run.seed() + pairing.model().replications() - 1);
        }

        int flows() {
            return Objects.requireNonNull(figures.get(Series.THROUGHPUT))
                    .values()
                    .size();
        }
    }

    private final Map<String, String> versions = new TreeMap<>();
    private final List<Entry> entries = new ArrayList<>();

    /** Tells whether writing a baseline to a file would lose something else. */
    public static boolean wouldOverwriteOther(Path file) throws IOException {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && !YamlReader.read(file).has("comparisons");
        } catch (InputException notYaml) {
            return true;
        }
    }

    /** Reads a baseline file. */
    public static Baseline read(Path file) {
        Node root = YamlReader.read(file);
        root.requireVersion(VERSION);
        if (!root.has("comparisons")) {
            throw root.error("is not a baseline; write one with --save-baseline");
        }
        root.allow("version", "engines", "comparisons");
        Baseline baseline = new Baseline();
        root.section("engines").entries().forEach(engine -> baseline.versions.put(engine.key(), engine.text()));
        baseline.entries.addAll(root.get("comparisons").each(Baseline::entry));
        return baseline;
    }

    private static Entry entry(Node node) {
        node.allow(Stream.concat(
                        Stream.of("scenario", "model", "reference", "mean", "max", "digest", "draws"),
                        Series.ALL.stream().flatMap(series -> Stream.of(series.column(), series.column() + NOISE)))
                .toList());
        Map<Series, Snapshot> figures = new LinkedHashMap<>();
        int flows = node.get(Series.THROUGHPUT.column()).items().size();
        for (Series series : Series.ALL) {
            int rows = series.bySize() ? SizeClass.values().length : flows;
            if (node.has(series.column())) {
                figures.put(
                        series,
                        new Snapshot(
                                YamlNumbers.read(node.get(series.column()), rows),
                                node.get(series.column() + NOISE, noise -> YamlNumbers.read(noise, rows), List.of())));
            }
        }
        return new Entry(
                node.get("scenario").text(),
                node.get("model").text(),
                node.get("reference").text(),
                node.get("digest").text(),
                node.get("draws", Node::text, ""),
                YamlNumbers.read(node.get("mean")),
                YamlNumbers.read(node.get("max")),
                figures);
    }

    @Override
    public void observe(Outcome outcome) {
        outcome.measurements().forEach((engine, measured) -> versions.put(engine, measured.version()));
        outcome.compared().forEach(comparison -> entries.add(Entry.of(outcome, comparison)));
    }

    /** Writes the comparisons that were observed. */
    public void write(Path file) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("version", VERSION);
        document.put("engines", versions);
        document.put("comparisons", entries.stream().map(Baseline::fields).toList());
        AtomicFile.write(
                file, "# A Flowgauge baseline, written by validate --save-baseline.\n" + YamlWriter.write(document));
    }

    private static Map<String, Object> fields(Entry entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenario", entry.scenario());
        fields.put("model", entry.model());
        fields.put("reference", entry.reference());
        fields.put("mean", YamlNumbers.written(Math.rint(entry.mean() * 1e4) / 1e4));
        fields.put("max", YamlNumbers.written(Math.rint(entry.max() * 1e4) / 1e4));
        fields.put("digest", entry.digest());
        if (!entry.draws().isEmpty()) {
            fields.put("draws", entry.draws());
        }
        entry.figures().forEach((series, snapshot) -> {
            fields.put(series.column(), YamlNumbers.written(snapshot.values()));
            if (!snapshot.noise().isEmpty()) {
                fields.put(series.column() + NOISE, YamlNumbers.written(snapshot.noise()));
            }
        });
        return fields;
    }

    Map<String, String> versions() {
        return versions;
    }

    List<Entry> entries() {
        return entries;
    }
}
