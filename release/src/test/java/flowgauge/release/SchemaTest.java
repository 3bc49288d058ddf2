package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generator;
import flowgauge.generate.Generators;
import flowgauge.importer.Importers;
import flowgauge.input.InputException;
import flowgauge.input.YamlReader;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** The schemas and the readers accept the same keys, and agree on good and bad files. */
class SchemaTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String BASE = "memory:/schemas/";
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_7,
            builder -> builder.schemas(Map.of(
                    BASE + "scenario.schema.json", text("scenario"), BASE + "suite.schema.json", text("suite"))));

    /** Each has every kind of mapping that its format knows. */
    private static final Map<String, String> FULL = Map.of("scenario", """
            hosts: [a, b]
            switches: [{name: s}, {name: t, profile: {like: netgear-gs108v2}}]
            defaults: {link: {rate: 100 Mbit/s, delay: 50 µs}, tcp: {mss: 1460B}, queue: {limit: 64KiB, red: {min: 5, max: 15}}, hostJitter: 0}
            links: [{between: [a, s]}, {between: [s, t]}, {between: [t, b]}]
            ports: [{from: s, to: t, queue: {scheduler: wfq, children: [{class: 0}, {class: 1, codel: {}}, {class: 2, fqCodel: {}}, {limit: unlimited}]}}]
            flows:
              - {from: a, to: b, paths: [{path: [a, s, t, b]}], require: {loss: 0.01}}
              - {type: arrivals, from: a, to: b, load: 1Mbps, size: 1kB}
              - {type: udp, from: a, to: [b], rate: 1e6bps, frame: 200B, burst: 1s, idle: {distribution: exponential, mean: 2s}}
              - {type: onoff, from: a, to: b, count: 2, target: 1MBps, idle: 1s, size: {distribution: power-tail, mean: 60kB, shape: 1.4}}
            run: {warmup: 2s}
            """, "suite", """
            budget: {max: 0.1}
            groups:
              - {include: smoke}
              - {name: g, scenario: net.yaml}
            """);

    @TempDir
    private Path folder;

    private static String text(String format) {
        try {
            return Files.readString(Shell.ROOT.resolve("schemas/" + format + ".schema.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode tree(String yaml) {
        return JSON.valueToTree(new Yaml().load(yaml));
    }

    private static List<?> errors(String format, JsonNode document) {
        return SCHEMAS.getSchema(SchemaLocation.of(BASE + format + ".schema.json"))
                .validate(document.toString(), InputFormat.JSON);
    }

    private void read(String format, JsonNode document) throws IOException {
        Files.writeString(folder.resolve("net.yaml"), FULL.get("scenario"));
        Path file = Files.writeString(folder.resolve("file.json"), document.toString());
        if (format.equals("scenario")) {
            ScenarioFile.read(file);
        } else {
            SuiteReader.cases(file.toString()).forEach(each -> each.network().get());
        }
    }

    @Test
    void everyShippedFileIsValid() throws IOException {
        List<Path> files = Stream.concat(
                        Folders.files(Shell.ROOT.resolve("suites")).stream(),
                        Folders.files(Shell.ROOT.resolve("examples")).stream())
                .filter(file -> file.toString().endsWith(".yaml"))
                .toList();
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            String format = YamlReader.read(file).has("groups") ? "suite" : "scenario";
            assertThat(errors(format, tree(Files.readString(file))))
                    .as("%s", file)
                    .isEmpty();
        }
    }

    @Test
    void generatorsAndImportsHaveTheirOwnOptions() throws IOException {
        JsonNode definitions = JSON.readTree(text("suite")).get("definitions");
        for (Generator generator : Generators.all()) {
            String kind = generator.kind();
            assertThat(errors(
                            "scenario",
                            tree(ScenarioFile.write(Generators.generate(kind, Map.of("scheduler", "wfq"))))))
                    .isEmpty();
            assertThat(keys(definitions.path(kind).path("properties")))
                    .filteredOn(key -> !key.equals("kind"))
                    .containsExactlyInAnyOrderElementsOf(Generators.options(kind));
        }
        assertThat(keys(definitions.at("/group/properties/import/properties")))
                .filteredOn(key -> !key.equals("file"))
                .containsExactlyInAnyOrderElementsOf(Importers.options());
    }

    /** A reader answers a stray key with the keys that it knows there. */
    @ParameterizedTest
    @CsvSource({"scenario", "suite"})
    void bothKnowTheSameKeys(String format) throws IOException {
        JsonNode document = tree(FULL.get(format));
        read(format, document);
        assertThat(errors(format, document)).isEmpty();
        Set<String> known = new TreeSet<>();
        for (ObjectNode mapping : mappings(document)) {
            known.addAll(keys(mapping));
            mapping.put("zzzzzzzzzzzz", 1);
            assertThat(errors(format, document)).as("%s", mapping).isNotEmpty();
            String message = catchThrowableOfType(InputException.class, () -> read(format, document))
                    .getMessage();
            known.addAll(List.of(message.replaceFirst(".*use one of ", "")
                    .replace(", ...", "")
                    .split(", ")));
            mapping.remove("zzzzzzzzzzzz");
        }
        ObjectNode schema = (ObjectNode) JSON.readTree(text(format));
        ObjectNode definitions = (ObjectNode) schema.get("definitions");
        if (format.equals("suite")) {
            definitions.retain("group", "budget");
            ((ObjectNode) definitions.at("/group/properties/import")).removeAll();
        }
        assertThat(new TreeSet<>(mappings(schema).stream()
                        .flatMap(each -> keys(each.path("properties")).stream())
                        .toList()))
                .isEqualTo(known);
    }

    private static List<String> keys(JsonNode mapping) {
        return mapping.properties().stream().map(Map.Entry::getKey).toList();
    }

    private static List<ObjectNode> mappings(JsonNode node) {
        List<ObjectNode> found = new ArrayList<>();
        if (node instanceof ObjectNode mapping) {
            found.add(mapping);
        }
        node.forEach(child -> found.addAll(mappings(child)));
        return found;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenario | version: 2
            scenario | defaults: {link: {rate: 100}}
            scenario | defaults: {link: {delay: -1ms}}
            scenario | defaults: {link: {loss: 1}}
            scenario | defaults: {tcp: {variant: vegas}}
            scenario | defaults: {queue: {limit: 0}}
            scenario | defaults: {queue: {scheduler: wfq, limit: 5, children: [{}]}}
            scenario | defaults: {queue: {mark: 5, codel: {}}}
            scenario | flows: [{from: a, to: b, type: transfer, size: 1kB, stop: 1s}]
            scenario | flows: [{from: a, to: b, type: arrivals, size: 1kB}]
            scenario | links: [{between: [a]}]
            scenario | flows: [{from: a}]
            scenario | flows: [{from: a, to: b, type: udp}]
            scenario | flows: [{from: a, to: b, rate: 1Mbps}]
            scenario | flows: [{from: a, to: b, type: onoff, idle: 1s, size: {distribution: pareto, mean: 1kB}}]
            suite    | groups: []
            suite    | groups: [{name: g}]
            suite    | groups: [{name: g, generate: {kind: ring}}]
            suite    | groups: [{name: g, generate: {kind: line, pairs: 2}}]
            suite    | groups: [{name: g, generate: {kind: line}, sweep: {seed: 3}}]
            suite    | groups: [{name: g, scenario: {hosts: [a], colour: red}}]
            suite    | budget: {max: -1}
            """)
    void bothRefuse(String format, String change) {
        JsonNode document = ((ObjectNode) tree(FULL.get(format))).setAll((ObjectNode) tree(change));
        assertThat(errors(format, document)).isNotEmpty();
        assertThatThrownBy(() -> read(format, document)).isInstanceOf(InputException.class);
    }
}
