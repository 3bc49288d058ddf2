package flowgauge.suite;

import flowgauge.format.ScenarioFile;
import flowgauge.format.ScenarioReader;
import flowgauge.generate.Generators;
import flowgauge.importer.Imported;
import flowgauge.importer.Importers;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.scenario.Scenario;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where a group's scenario comes from.
 *
 * @param label what tells it from the group's other sources, or empty if it is the only one
 * @param options the parameters that it takes itself; any other is a path in its scenario
 * @param document makes the scenario's document from swept options
 */
record Source(String label, Collection<String> options, Function<Map<String, String>, Node> document) {
    static final List<String> KEYS = List.of("scenario", "generate", "import");

    /** Returns the sources of a group, with files named relative to its suite. */
    static List<Source> of(Node group, Path suite, Consumer<String> notes) {
        if (KEYS.stream().filter(group::has).count() != 1) {
            throw group.error("a group needs exactly one of scenario, generate, import and include");
        }
        Path folder = suite.resolveSibling("");
        if (group.has("generate")) {
            Node node = group.get("generate");
            String kind = node.get("kind").text();
            return List.of(made(
                    node,
                    "kind",
                    blame(node, () -> Generators.options(kind)),
                    options -> Generators.generate(kind, options, folder)));
        }
        if (group.has("import")) {
            Node node = group.get("import");
            Path file = file(node.get("file"), suite);
            return List.of(made(node, "file", Importers.options(), options -> {
                Imported imported = Importers.readForSuite(file, options, folder);
                imported.notes().forEach(note -> notes.accept(file.getFileName() + ": " + note));
                return imported.scenario();
            }));
        }
        Node node = group.get("scenario");
        if (!node.isList()) {
            return List.of(written(node, suite, ""));
        }
        return node.each(item ->
                written(item, suite, item.isMap() ? item.get("name").text() : ScenarioReader.stem(item.text())));
    }

    private static Source written(Node node, Path suite, String label) {
        Node document = node.isMap() ? node : blame(node, () -> YamlReader.read(file(node, suite)));
        return new Source(label, List.of(), options -> document);
    }

    private static Source made(
            Node node, String subject, Collection<String> known, Function<Map<String, String>, Scenario> maker) {
        node.allow(Stream.concat(Stream.of(subject), known.stream()).toList());
        Map<String, String> fixed = new LinkedHashMap<>();
        node.entries().stream()
                .filter(entry -> !entry.key().equals(subject))
                .forEach(entry -> fixed.put(entry.key(), entry.text()));
        return new Source("", known, swept -> {
            Map<String, String> options = new LinkedHashMap<>(fixed);
            options.putAll(swept);
            return YamlReader.parse(
                    "the generated scenario", ScenarioFile.write(blame(node, () -> maker.apply(options))));
        });
    }

    static Path file(Node name, Path suite) {
        try {
            return suite.resolveSibling(name.text());
        } catch (InvalidPathException e) {
            throw name.error("is not a valid path: " + e.getReason());
        }
    }

    /** Adds the suite's line to an error that arises elsewhere. */
    static <T> T blame(Node node, Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }
}
