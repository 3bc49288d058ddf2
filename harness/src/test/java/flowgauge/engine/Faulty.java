package flowgauge.engine;

import flowgauge.routing.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The embedded simulator behind a counter and a log file. It crashes on the second seed of a case named bad, and
 * refuses one named odd.
 */
public final class Faulty implements Engine {
    public static final AtomicInteger RUNS = new AtomicInteger();

    /** The tests' cache outlives the process, and each process must start without entries. */
    private static final String FINGERPRINT = UUID.randomUUID().toString();

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String description() {
        return "a simulator for tests";
    }

    @Override
    public Availability availability() {
        return Availability.found("1", "in the tests");
    }

    @Override
    public String fingerprint() {
        return FINGERPRINT;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public List<String> unsupported(Network network) {
        return List.of();
    }

    @Override
    public Result run(Network network, Run run) {
        RUNS.incrementAndGet();
        if (network.scenario().name().equals("bad") && run.seed() == 2) {
            throw new EngineException("faulty crashed: out of luck");
        } else if (network.scenario().name().equals("odd")) {
            throw new RefusalException(this, "oddity");
        }
        try {
            if (run.folder() != null) {
                Files.writeString(Files.createDirectories(run.folder()).resolve("sim.log"), "seed " + run.seed());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Engines.named("packet").run(network, run);
    }
}
