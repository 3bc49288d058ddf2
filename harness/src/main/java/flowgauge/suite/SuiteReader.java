package flowgauge.suite;

import flowgauge.format.ScenarioReader;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.YamlReader;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.store.SweepPoint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns what {@code validate} is given, a scenario, a suite or a shipped suite's name, into cases. */
public final class SuiteReader {
    /** The newest version of the suite format. */
    public static final int VERSION = 1;

    private static final int DEEPEST_INCLUDE = 8;

    private final List<Case> cases = new ArrayList<>();

    private final Consumer<String> notes;

    private SuiteReader(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Returns the cases of a target that imports nothing, such as a shipped suite. */
    public static List<Case> cases(String target) {
        return cases(target, note -> {});
    }

    /**
     * Returns the cases of a target. A file comes before a shipped suite of the same name.
     *
     * @param notes hears what an importer assumed or merged, when its case's network is made
     */
    public static List<Case> cases(String target, Consumer<String> notes) {
        Path file = locate(target, Path.of(target));
        Node root = YamlReader.read(file);
        if (root.has("hosts") || !(root.has("groups") || root.has("models") || root.has("description"))) {
            return List.of(new Case(
                    "", List.of(), Terms.DEFAULT, () -> ScenarioReader.network(root, ScenarioReader.stem(target))));
        }
        SuiteReader reader = new SuiteReader(notes);
        reader.suite(root, file, 0);
        return reader.cases;
    }

    private static Path locate(String target, Path file) {
        if (Files.exists(file) && !Files.isDirectory(file)) {
            return file;
        }
        Map<String, Path> shipped = Shipped.suites();
        Path suite = shipped.get(target);
        if (suite == null && !target.matches(".*[./\\\\].*")) {
            throw new InputException("'" + target + "' is neither a file nor a shipped suite; "
                    + Spelling.mend(target, shipped.keySet()));
        }
        return suite == null ? file : suite;
    }

    private void suite(Node root, Path file, int depth) {
        root.requireVersion(VERSION);
        root.allow(keys(Terms.KEYS, "version", "name", "description", "run", "groups"));
        Terms terms = Terms.DEFAULT.under(root);
        if (root.get("groups").items().isEmpty()) {
            throw root.get("groups").error("is empty; add a group");
        }
        Set<String> names = new HashSet<>();
        for (Node group : root.get("groups").items()) {
            if (group.has("include")) {
                include(group, file, root, depth);
            } else if (names.add(group.get("name").text())) {
                group(group, file, terms, root.section("run"));
            } else {
                throw group.error("two groups are called '" + group.get("name").text() + "'; rename one");
            }
        }
    }

    /** Takes another suite's cases, under those of the terms that the including suite or group sets. */
    private void include(Node group, Path from, Node root, int depth) {
        Node name = group.allow(keys(Terms.KEYS, "include")).get("include");
        if (depth >= DEEPEST_INCLUDE) {
            throw name.error("suites include each other more than " + DEEPEST_INCLUDE + " deep; remove the loop");
        }
        Path file = Source.blame(name, () -> locate(name.text(), Source.file(name, from)));
        int first = cases.size();
        suite(Source.blame(name, () -> YamlReader.read(file)), file, depth + 1);
        cases.subList(first, cases.size())
                .replaceAll(each -> new Case(
                        each.group(), each.sweep(), each.terms().under(root).under(group), each.network()));
    }

    private void group(Node group, Path file, Terms inherited, Node suiteRun) {
        group.allow(
                keys(Stream.concat(Terms.KEYS.stream(), Source.KEYS.stream()).toList(), "name", "set", "sweep", "run"));
        ScenarioReader.run(group.section("run"), ScenarioReader.run(suiteRun, RunSettings.DEFAULT));
        Terms terms = inherited.under(group);
        List<Source> sources = Source.of(group, file, notes);
        List<List<Sweep.Setting>> combinations = Sweep.combinations(group.section("sweep"));
        Sweep.requireFew(cases.size() + (long) sources.size() * combinations.size(), group);
        for (Source source : sources) {
            for (List<Sweep.Setting> settings : combinations) {
                cases.add(new Case(
                        group.get("name").text(),
                        settings.stream().map(Sweep.Setting::point).toList(),
                        terms,
                        () -> network(group, suiteRun, source, settings)));
            }
        }
    }

    private static Network network(Node group, Node suiteRun, Source source, List<Sweep.Setting> settings) {
        Map<String, String> options = new LinkedHashMap<>();
        List<Node> changes = new ArrayList<>(group.section("set").entries());
        for (Sweep.Setting setting : settings) {
            if (source.options().contains(setting.point().parameter())) {
                options.put(setting.point().parameter(), setting.value().text());
            } else {
                changes.add(setting.value());
            }
        }
        Node document = source.document().apply(options);
        for (Node run : List.of(suiteRun, group.section("run"))) {
            for (Node entry : run.entries()) {
                document = document.with(List.of("run", entry.key()), entry);
            }
        }
        for (Node change : changes) {
            document = document.with(path(change, source), change);
        }
        Node named = document.with(List.of("name"), Node.of("name", name(group, source, settings)));
        return ScenarioReader.network(named, "");
    }

    private static List<String> path(Node change, Source source) {
        List<String> path = List.of((change.key().equals("seed") ? "run.seed" : change.key()).split("\\.", -1));
        if (!ScenarioReader.KEYS.contains(path.get(0))) {
            List<String> known = Stream.concat(source.options().stream(), ScenarioReader.KEYS.stream())
                    .toList();
            throw change.error("is no option of the group's source, and no path in a scenario like defaults.link.rate; "
                    + Spelling.mend(path.get(0), known));
        }
        return path;
    }

    private static String name(Node group, Source source, List<Sweep.Setting> settings) {
        String point = settings.stream().map(setting -> label(setting.point())).collect(Collectors.joining(","));
        return Stream.of(group.get("name").text(), source.label(), point)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
    }

    private static String label(SweepPoint point) {
        return point.parameter() + "=" + point.text();
    }

    private static List<String> keys(List<String> shared, String... own) {
        return Stream.concat(Stream.of(own), shared.stream()).toList();
    }
}
