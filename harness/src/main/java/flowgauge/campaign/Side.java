package flowgauge.campaign;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Run;
import flowgauge.files.OwnFiles;
import flowgauge.routing.Network;
import flowgauge.runner.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One engine's part in one case: how often it is to run, or why it cannot. */
final class Side {
    private final Engine engine;
    private final String folder;
    private final @Nullable Effort effort;
    private volatile int replications;
    private volatile @Nullable Failure obstacle;

    Side(Engine engine, String folder, Network network, Run first, int replications) {
        this.engine = engine;
        this.folder = folder;
        this.replications = Replications.count(engine, network, replications);
        List<String> parts = Engines.refusals(engine, network);
        if (!parts.isEmpty()) {
            obstacle = Failure.of(new RefusalException(engine, String.join(", ", parts)));
        } else if (!engine.availability().found()) {
            obstacle = Failure.absence(engine);
        }
        effort = obstacle == null && Replications.areCostly(engine, network)
                ? Effort.of(engine.name(), engine, network, first)
                : null;
    }

    Engine engine() {
        return engine;
    }

    /** Returns the name of the folder for its input and logs, inside the case's. */
    String folder() {
        return folder;
    }

    /** Returns what one run takes, or null if its runs are made on the spot, without runner and cache. */
    @Nullable
    Effort effort() {
        return effort;
    }

    int replications() {
        return replications;
    }

    void replicate(int times) {
        replications = times;
    }

    /** Returns why it gives no figures, or null. */
    @Nullable
    Failure obstacle() {
        return obstacle;
    }

    /** One failed replication voids them all: a partial result is never averaged in. */
    void fail(Failure failure) {
        obstacle = failure.withMessage(OwnFiles.withFinalPaths(failure.message()));
    }
}
