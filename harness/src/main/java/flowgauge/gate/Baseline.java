package flowgauge.gate;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.engine.FlowMetric;
import flowgauge.files.AtomicFile;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.input.YamlWriter;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Measurement;
import flowgauge.store.YamlNumbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each model gave for each case of a run, as a YAML file with one line for each comparison. */
public final class Baseline implements Outcome.Observer {
    static final List<FlowMetric> METRICS = List.of(FlowMetric.THROUGHPUT, FlowMetric.TRANSFER_TIME);

    private static final int VERSION = 1;
    private static final String NOISE = "_noise";

    /** One comparison. Its errors are there for people; the gate judges by the model's own figures. */
    record Entry(
            String scenario,
            String model,
            String reference,
            String digest,
            double mean,
            double max,
            Map<FlowMetric, Snapshot> figures) {
        static Entry of(Outcome outcome, Comparison comparison) {
            Measurement model = outcome.of(comparison.model());
            Map<FlowMetric, Snapshot> figures = new EnumMap<>(FlowMetric.class);
            boolean random = isRandom(outcome, model);
            for (FlowMetric metric : METRICS) {
                Snapshot snapshot = Snapshot.of(model, metric, random);
                if (snapshot.applies()) {
                    figures.put(metric, snapshot);
                }
            }
            return new Entry(
                    comparison.scenario(),
                    comparison.model(),
                    comparison.reference(),
                    outcome.digest(),
                    comparison.meanLogError(),
                    comparison.maxLogError(),
                    figures);
        }

        private static boolean isRandom(Outcome outcome, Measurement model) {
            return IntStream.range(0, model.mean().flowCount()).anyMatch(flow -> {
                Traffic traffic = outcome.network().flows().get(flow).flow().traffic();
                return model.mean().get(FlowMetric.LOSS, flow) > 0
                        || traffic instanceof Traffic.OnOff
                        || (traffic instanceof Traffic.Udp udp && udp.bursts() != null);
            });
        }
    }

    private final Map<String, String> versions = new TreeMap<>();
    private final List<Entry> entries = new ArrayList<>();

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
                        Stream.of("scenario", "model", "reference", "mean", "max", "digest"),
                        METRICS.stream().flatMap(metric -> Stream.of(metric.column(), metric.column() + NOISE)))
                .toList());
        Map<FlowMetric, Snapshot> figures = new EnumMap<>(FlowMetric.class);
        int flows = node.get(FlowMetric.THROUGHPUT.column()).items().size();
        for (FlowMetric metric : METRICS) {
            if (node.has(metric.column())) {
                figures.put(
                        metric,
                        new Snapshot(
                                YamlNumbers.read(node.get(metric.column()), flows),
                                node.get(metric.column() + NOISE, noise -> YamlNumbers.read(noise, flows), List.of())));
            }
        }
        return new Entry(
                node.get("scenario").text(),
                node.get("model").text(),
                node.get("reference").text(),
                node.get("digest").text(),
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
        entry.figures().forEach((metric, snapshot) -> {
            fields.put(metric.column(), YamlNumbers.written(snapshot.values()));
            if (!snapshot.noise().isEmpty()) {
                fields.put(metric.column() + NOISE, YamlNumbers.written(snapshot.noise()));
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
