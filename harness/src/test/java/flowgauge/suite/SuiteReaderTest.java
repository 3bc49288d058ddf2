package flowgauge.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.cli.Examples;
import flowgauge.input.InputException;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SuiteReaderTest {
    @TempDir
    Path folder;

    private List<Case> cases(String yaml) throws IOException {
        Examples.pair(folder, "pair", 0);
        return SuiteReader.cases(
                Files.writeString(folder.resolve("suite.yaml"), yaml).toString());
    }

    @Test
    void multipliesOutOptionsAndPaths() throws IOException {
        List<Case> cases = cases("""
                run: {warmup: 3s, duration: 4s}
                groups:
                  - name: g
                    generate: {kind: line, rate: 10Mbps}
                    run: {duration: 9s}
                    sweep: {far-delay: [1ms, 2ms], "flows.*.tcp.window": 5..7}
                """);
        Scenario last = cases.get(5).network().get().scenario();

        assertThat(cases).hasSize(6);
        assertThat(cases.get(5).sweep())
                .containsExactly(
                        new SweepPoint("far-delay", "2ms", 0.002, "s"),
                        new SweepPoint("flows.*.tcp.window", "7", 7, ""));
        assertThat(last.name()).isEqualTo("g/far-delay=2ms,flows.*.tcp.window=7");
        assertThat(((Traffic.Bulk) last.flows().get(0).traffic()).tcp().window())
                .isEqualTo(7);
        assertThat(last.run()).isEqualTo(new RunSettings(3, 9, 1, 1));
    }

    @Test
    void pairsTheParametersOfEachMappingInAList() throws IOException {
        List<Scenario> scenarios =
                cases("""
                groups:
                  - name: g
                    generate: {kind: line}
                    sweep:
                      - {rate: 1Mbps, defaults.queue: {limit: 5}}
                      - {seed: 1..2, defaults.queue: {limit: 50}, rate: 2Mbps}
                """).stream().map(each -> each.network().get().scenario()).toList();

        assertThat(scenarios)
                .extracting(Scenario::name)
                .containsExactly(
                        "g/rate=1Mbps,defaults.queue=5",
                        "g/rate=2Mbps,defaults.queue=50,seed=1",
                        "g/rate=2Mbps,defaults.queue=50,seed=2");
        assertThat(scenarios)
                .extracting(each -> each.defaults().link().rateBps())
                .containsExactly(1e6, 2e6, 2e6);
    }

    @Test
    void changesAFileBesideTheSuiteByNameAndIndex() throws IOException {
        Scenario scenario = cases("""
                groups:
                  - name: g
                    scenario: pair.yaml
                    set: {flows.f.class: 2, links.2.rate: 1Mbps}
                    sweep: {seed: [8]}
                """).get(0).network().get().scenario();

        assertThat(scenario.flows().get(0).trafficClass()).isEqualTo(2);
        assertThat(scenario.links().get(2).settings().rateBps()).isEqualTo(1e6);
        assertThat(scenario.run().seed()).isEqualTo(8);
    }

    @Test
    void anIncludedSuiteKeepsTheTermsThatAreNotReplaced() throws IOException {
        Terms terms = cases("{models: [flow-basic], groups: [{include: smoke, references: [packet]}]}")
                .get(0)
                .terms();

        assertThat(terms.models()).containsExactly("flow-basic");
        assertThat(terms.references()).containsExactly("packet");
        assertThat(terms.budget().max()).isEqualTo(0.15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "{name: g, scenario: pair.yaml, swep: {}}"                       | did you mean 'sweep'?
            "{name: g}"                                                      | exactly one of scenario, generate
            "{name: g, scenario: gone.yaml}"                                 | gone.yaml: no such file
            "{name: g, generate: {kind: dumbel}}"                            | did you mean 'dumbbell'?
            "{name: g, generate: {kind: line, rate: 5}}"                     | has no unit
            "{name: g, generate: {kind: line}, sweep: {far-dealy: [1ms]}}"   | did you mean 'far-delay'?
            "{name: g, scenario: pair.yaml, set: {links.9.rate: 1Mbps}}"     | has no part '9'
            "{name: g, scenario: pair.yaml, set: {defaults.link.rate: 5}}"   | has no unit
            "{name: g, scenario: pair.yaml, sweep: {seed: 1..999999999}}"    | more than 100000 cases
            "{name: g, scenario: pair.yaml, sweep: {seed: 5..1}}"            | has no values
            "{name: g, scenario: pair.yaml, sweep: []}"                      | is empty; list mappings
            "{name: g, scenario: pair.yaml, sweep: [1, 2]}"                  | must be a mapping
            "{name: g, scenario: pair.yaml, sweep: [{seed: 1}, {seed: 1}]}"  | repeats an earlier case
            "{name: g, scenario: pair.yaml, models: [flwo-ack]}"             | did you mean 'flow-ack'?
            "{name: g, scenario: pair.yaml, budget: {max: -1}}"              | cannot be negative
            "{include: suite.yaml}"                                          | remove the loop
            """)
    void namesTheLineAndTheMend(String group, String message) {
        assertThatThrownBy(() -> cases("version: 1\ngroups:\n  - " + group)
                        .forEach(each -> each.network().get()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("suite.yaml:3: ")
                .hasMessageContaining(message);
    }

    static Set<String> shipped() {
        return Shipped.suites().keySet();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyShippedSuiteMakesDistinctCases(String suite) {
        assertThat(SuiteReader.cases(suite))
                .extracting(each -> each.network().get().scenario().name())
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
