package flowgauge.campaign;

import flowgauge.compare.Verdict;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.routing.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One engine's part in one case: how often it is to run, or why it cannot. */
final class Side {
    /** Why an engine gives no figures for a case. */
    record Obstacle(Verdict verdict, String reason) {}

    private final Engine engine;
    private final String folder;
    private volatile int replications;
    private volatile @Nullable Obstacle obstacle;

    Side(Engine engine, String folder, Network network, int replications) {
        this.engine = engine;
        this.folder = folder;
        this.replications = engine.simulates() ? replications : 1;
        List<String> parts = Engines.refusals(engine, network);
        if (!parts.isEmpty()) {
            obstacle = new Obstacle(Verdict.UNSUPPORTED, Admission.refusal(engine, parts));
        } else if (!engine.availability().found()) {
            fail(Admission.absence(engine));
        }
    }

    Engine engine() {
        return engine;
    }

    /** Returns the name of the folder for its input and logs, inside the case's. */
    String folder() {
        return folder;
    }

    int replications() {
        return replications;
    }

    void replicate(int times) {
        replications = times;
    }

    @Nullable
    Obstacle obstacle() {
        return obstacle;
    }

    void refuse(String reason) {
        obstacle = new Obstacle(Verdict.UNSUPPORTED, reason);
    }

    /** One failed replication voids them all: a partial result is never averaged in. */
    void fail(String reason) {
        obstacle = new Obstacle(Verdict.ERROR, reason);
    }
}
