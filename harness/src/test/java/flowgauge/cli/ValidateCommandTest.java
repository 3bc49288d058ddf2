package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowgauge.engine.Faulty;
import flowgauge.engine.Skewed;
import flowgauge.external.Samples;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ValidateCommandTest {
    @TempDir
    Path folder;

    private Path out(String file) {
        return folder.resolve("out").resolve(file);
    }

    private Cli validate(Object... args) {
        return Cli.run(Stream.concat(Stream.of("validate", "--plots", "0", "--out", out("")), Stream.of(args))
                .toArray());
    }

    @Test
    void writesTheContractsFilesAndKeepsNamesAsText() throws Exception {
        Cli run = validate(
                Examples.pair(folder, "../<b>|x", 0),
                "--model",
                "flow-ack",
                "--reference",
                "packet",
                "--max-log-error",
                0.05);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(out("flows.csv"))
                .content()
                .startsWith("scenario,flow,model,reference,model_bps,reference_bps,reference_ci_bps,log_error,");
        assertThat(out("summary.csv"))
                .content()
                .startsWith("scenario,model,reference,flows,mean_log_error,max_log_error,verdict,");
        Map<String, String> second = Rows.of(out("flows.csv")).get(1);
        double ratio = Double.parseDouble(second.get("model_bps")) / Double.parseDouble(second.get("reference_bps"));
        assertThat(Double.parseDouble(second.get("log_error"))).isCloseTo(Math.abs(Math.log(ratio)), within(1e-7));
        assertThat(second).containsEntry("flow", "'=1+1");
        assertThat(out("cases/b_x/scenario.yaml")).exists();
        assertThat(out("report.html")).exists();
        assertThat(out("summary.md")).content().contains("../&lt;b>\\|x");
        Document junit = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(out("junit.xml").toFile());
        assertThat(junit.getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .isEqualTo("../<b>|x");
        assertThat(RunFolder.open(out("")).run().engines()).containsOnlyKeys("flow-ack", "packet");
    }

    @Test
    void aBudgetSetsTheExitCode() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0);

        assertThat(Skewed.by(1.2, () -> validate(pair, "--model", "skewed", "--reference", "packet"))
                        .exit())
                .isZero();
        assertThat(Skewed.by(
                                1.2,
                                () -> validate(
                                        pair, "--model", "skewed", "--reference", "packet", "--max-log-error", 0.1))
                        .exit())
                .isEqualTo(1);
        assertThat(out("junit.xml")).content().contains("<failure", "over the budget of 0.1");
    }

    @Test
    void aStarvedFlowFailsAnyBudget() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0);

        Cli run = Skewed.by(
                0, () -> validate(pair, "--model", "skewed", "--reference", "packet", "--max-log-error", 1000));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("starved in skewed only").doesNotContain("NaN");
        assertThat(Rows.of(out("flows.csv")))
                .hasSize(2)
                .allMatch(row -> row.get("status").equals("starved")
                        && row.get("log_error").equals("Infinity"));
    }

    @Test
    void aCrashFailsItsOwnCaseAndNothingPartialIsKept() throws IOException {
        Cli run = validate(
                Examples.pair(folder, "bad", 0.001),
                Examples.pair(folder, "good", 0.002),
                "--reference",
                "faulty",
                "--replications",
                3,
                "--save-baseline",
                folder.resolve("baseline.yaml"));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).contains("out of luck");
        assertThat(Rows.of(out("summary.csv")))
                .extracting(row -> row.get("verdict"))
                .containsExactly("error", "pass");
        assertThat(Rows.of(out("flows.csv")))
                .extracting(row -> row.get("scenario"))
                .containsOnly("good");
        assertThat(folder.resolve("baseline.yaml")).doesNotExist();
    }

    @Test
    void onlyWhatIsNewIsSimulatedAndCachedRunsKeepTheirLogs() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0.003);
        Faulty.RUNS.set(0);

        validate(pair, "--reference", "faulty", "--replications", 2);
        String first = Files.readString(out("flows.csv"));
        validate(pair, "--reference", "faulty", "--replications", 2);
        assertThat(out("flows.csv")).hasContent(first);
        assertThat(out("cases/pair/faulty/seed-2/sim.log")).hasContent("seed 2");
        validate(pair, "--reference", "faulty", "--replications", 2, "--model", "flow-basic");
        assertThat(Faulty.RUNS).hasValue(2);

        assertThat(validate(pair, "--reference", "faulty", "--replications", 5, "--dry-run")
                        .out())
                .contains("5 simulator runs, 2 cached");
        validate(pair, "--reference", "faulty", "--replications", 5);
        assertThat(Faulty.RUNS).hasValue(5);
        validate(pair, "--reference", "faulty", "--replications", 2, "--no-cache");
        assertThat(Faulty.RUNS).hasValue(7);
        assertThat(out("flows.csv")).hasContent(first);
    }

    @Test
    void precisionAddsReplicationsUntilTheIntervalIsNarrowOrTheCapIsReached() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0.01);

        validate(pair, "--reference", "packet", "--precision", "10%", "--max-replications", 200);
        assertThat(Rows.of(out("flows.csv")))
                .allMatch(row -> Double.parseDouble(row.get("reference_ci_bps"))
                        <= 0.1 * Double.parseDouble(row.get("reference_bps")));
        assertThat(Integer.parseInt(Rows.of(out("summary.csv")).get(0).get("replications")))
                .isBetween(4, 199);

        Cli capped = validate(pair, "--reference", "packet", "--precision", "0.1%", "--max-replications", 5);
        assertThat(capped.err()).contains("after 5 replications", "raise --max-replications");
    }

    @Test
    void anUnsupportedCaseIsListedInASuiteAndAnErrorByItself() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0);
        Path multicast = Files.writeString(
                folder.resolve("multicast.yaml"),
                Files.readString(pair).replace("from: a, to: c}", "type: udp, rate: 1Mbps, from: a, to: [b, c]}"));
        Path suite = Files.writeString(
                folder.resolve("suite.yaml"), "groups: [{name: g, scenario: [pair.yaml, multicast.yaml]}]");

        assertThat(validate(suite, "--model", "skewed", "--reference", "packet").exit())
                .isZero();
        assertThat(Rows.of(out("summary.csv")))
                .extracting(row -> row.get("verdict"))
                .containsExactly("pass", "unsupported");
        Cli alone = validate(multicast, "--model", "skewed", "--reference", "packet");
        assertThat(alone.exit()).isEqualTo(2);
        assertThat(alone.err()).contains("skewed cannot express multicast (flow 'f')");
        assertThat(out("summary.csv"))
                .as("bad input leaves the earlier run alone")
                .exists();
    }

    @Test
    void severalReferencesAreComparedWithEachOther() throws IOException {
        Cli run = validate(Examples.pair(folder, "pair", 0), "--reference", "packet,flow-basic");

        assertThat(run.out()).contains("between the references");
        assertThat(Rows.of(out("summary.csv")))
                .extracting(row -> row.get("reference"))
                .isEqualTo(List.of("packet", "flow-basic"));
    }

    @Test
    void aCaseIsLossyIfEitherReferenceLosesFrames() throws IOException {
        Path lossy = Examples.pair(folder, "pair", 0.01);
        Path blind = Samples.script(folder.resolve("blind"), "printf 'flow,throughput_bps\\nf,4e6\\n=1+1,4e6\\n'");

        for (String references : List.of("packet,exec:" + blind, "exec:" + blind + ",packet")) {
            assertThat(validate(lossy, "--reference", references).out().split("between the references", 2)[1])
                    .contains("\nlossy ")
                    .doesNotContain("loss-free");
        }
    }

    @Test
    void aSimulatorThatRefusesWhileItRunsIsUnsupportedAndNoError() throws IOException {
        Cli run = validate(
                Examples.pair(folder, "odd", 0.005), Examples.pair(folder, "good", 0.006), "--reference", "faulty");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("error:");
        assertThat(Rows.of(out("summary.csv")))
                .extracting(row -> row.get("verdict"))
                .containsExactly("unsupported", "pass");
    }

    @Test
    void aPrecisionOfZeroIsMetByRunsThatAgreeExactly() throws IOException {
        Path steady = Files.writeString(folder.resolve("steady.yaml"), """
                hosts: [a, b]
                links: [{between: [a, b]}]
                flows: [{type: udp, from: a, to: b, rate: 1Mbps, start: 0s}]
                """);
        Cli run = validate(steady, "--reference", "packet", "--precision", 0);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Rows.of(out("summary.csv")).get(0)).containsEntry("replications", "3");
    }

    @Test
    void leavesAFolderOfTheUsersAlone() throws IOException {
        Path own = Files.writeString(Files.createDirectories(out("cases")).resolve("mine.txt"), "precious");

        Cli run = validate(Examples.pair(folder, "pair", 0), "--reference", "packet");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(own).hasContent("precious");
    }

    @Test
    void aRecordingStandsInForItsSimulator() throws IOException {
        Path pair = Examples.pair(folder, "pair", 0.004);
        validate(pair, "--reference", "packet", "--replications", 2, "--record", folder.resolve("recorded"));
        double live = Double.parseDouble(Rows.of(out("flows.csv")).get(0).get("log_error"));
        String recorded = "recorded:" + folder.resolve("recorded/packet.yaml");

        assertThat(validate(pair, "--reference", recorded, "--replications", 2).exit())
                .isZero();
        assertThat(Double.parseDouble(Rows.of(out("flows.csv")).get(0).get("log_error")))
                .isCloseTo(live, within(1e-4));
        assertThat(validate(pair, "--reference", recorded, "--replications", 3).err())
                .contains("not recorded", "seed 3");
    }
}
