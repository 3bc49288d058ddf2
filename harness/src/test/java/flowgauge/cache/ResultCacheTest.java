package flowgauge.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.cli.Examples;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.AtomicFile;
import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.input.TextHash;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultCacheTest {
    private final Engine engine = Engines.named("faulty");

    @TempDir
    Path folder;

    private ResultCache cache;
    private Network network;
    private Run run;

    @BeforeEach
    void prepare() throws IOException {
        cache = new ResultCache(folder.resolve("cache"));
        network = ScenarioFile.read(Examples.pair(folder, "pair", 0.01));
        run = Run.of(network.scenario().run());
    }

    private String key(Run options) {
        return ResultCache.key(engine, Digest.ofScenario(network.scenario()), options);
    }

    @Test
    void theKeyFollowsAllThatDecidesARunAndNothingElse() {
        String digest = Digest.ofScenario(network.scenario());

        assertThat(List.of(
                        key(run),
                        key(run.withSeed(2)),
                        key(run.withTrace(0.1)),
                        key(Run.of(network.scenario().run().withTimes(1, 1.5))),
                        key(Run.of(network.scenario().run().withTimes(0.5, 2))),
                        ResultCache.key(Engines.named("packet"), digest, run),
                        ResultCache.key(
                                engine, Digest.ofScenario(network.scenario().withFlows(List.of())), run)))
                .doesNotHaveDuplicates();
        assertThat(key(run.withLimits(5, 5).withFolder(folder))).isEqualTo(key(run));
        assertThat(Digest.ofScenario(network.scenario().withName("renamed"))).isEqualTo(digest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pair", "hosts: [a]", "run: {seed: 2}", "São \"Paulo\" #1"})
    void theDigestCoversAllOfTheWrittenFormButTheNameAndTheRun(String name) {
        Scenario scenario = network.scenario().withName(name).withRun(new RunSettings(1, 2, 3, 4));

        assertThat(Digest.ofScenario(scenario))
                .isEqualTo(TextHash.of(
                        ScenarioFile.write(scenario.withName("scenario").withRun(RunSettings.DEFAULT))));
    }

    @Test
    void damageAnywhereIsAMissOrHarmless() throws IOException {
        double right = cache.obtain(key(run), engine, network, run).throughputBps(0);
        Path entry = Folders.files(cache.folder()).get(0);
        byte[] whole = Files.readAllBytes(entry);
        int misses = 0;

        for (int at = 0; at < whole.length; at += 3) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(entry, damaged);
                Result found = cache.find(key(run));
                misses += found == null ? 1 : 0;
                assertThat(found == null ? right : found.throughputBps(0)).isEqualTo(right);
            }
        }
        assertThat(misses).isGreaterThan(whole.length / 3);
    }

    @Test
    void aFailedWriteLeavesTheOldContentAndNoDraft() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("full")).resolve("entry"), "old");

        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);

        assertThat(Folders.files(file.getParent())).containsExactly(file);
        assertThat(file).hasContent("old");
    }

    @Test
    void aRunThatCannotBeStoredSaysHowToCarryOn() throws IOException {
        Files.writeString(cache.folder(), "in the way");

        assertThatThrownBy(() -> cache.obtain(key(run), engine, network, run.withFolder(folder.resolve("work"))))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("free some space or set FLOWGAUGE_CACHE");
    }

    @Test
    void pruningKeepsWhatWasUsedLast() throws IOException {
        Inventory inventory = new Inventory(cache);
        for (int seed = 1; seed <= 3; seed++) {
            cache.obtain(key(run.withSeed(seed)), engine, network, run.withSeed(seed));
        }
        inventory.entries().forEach(entry -> entry.file().toFile().setLastModified(1000));
        cache.find(key(run));

        assertThat(inventory.prune(
                        Instant.MIN,
                        inventory.entries().get(0).bytes()
                                + inventory.entries().get(1).bytes()))
                .hasSize(1);
        assertThat(inventory.prune(Instant.now().minusSeconds(600), 1e9)).hasSize(1);
        assertThat(cache.find(key(run))).isNotNull();
    }
}
