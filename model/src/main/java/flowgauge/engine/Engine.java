package flowgauge.engine;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A model or a simulator. Engines are found by {@link java.util.ServiceLoader}, so one needs a public constructor
 * without arguments, which should do no work. One instance serves many threads at once.
 */
public interface Engine {
    /** Returns the name that users give on the command line. */
    String name();

    /** Returns what it is, in a few words. */
    String description();

    /** Looks for what it needs, once, and says what it found. */
    Availability availability();

    /** Returns the features that it supports. Any other is refused, whatever {@link #unsupported} says. */
    default Set<Feature> features() {
        return Feature.CLASSIC;
    }

    /**
     * Names each part of a scenario that it cannot express. It may run only scenarios for which this is empty. Override
     * it to add limits finer than {@link #features}, such as a greatest window.
     */
    default List<String> unsupported(Network network) {
        return Feature.beyond(network, features());
    }

    /**
     * Solves a scenario, or simulates one replication of it. A long run ends soon after its thread is interrupted.
     *
     * @throws EngineException if it crashed, ran out of time or did not converge
     */
    Result run(Network network, Run run);

    /** Tells whether results depend on the seed. Such an engine is replicated, and its runs are cached. */
    default boolean simulates() {
        return false;
    }

    /** Returns text that changes whenever its results could: its version, and a hash of any driver or template. */
    default String fingerprint() {
        return availability().version();
    }

    /** Returns its place among the default references, 1 being the first choice, or 0 if it is not one. */
    default int referenceRank() {
        return 0;
    }

    /** Returns a rough guess of a run's seconds for each frame and hop, by which the longest runs are started first. */
    default double secondsPerFrameHop() {
        return 0;
    }

    /**
     * Returns the part of a core that one run needs. A run in real time mostly sleeps, so several can share one. 0 means
     * that it only reads stored figures, and is neither queued nor cached.
     */
    default double cores(Network network) {
        return 1;
    }

    /** Names each known defect of a version of this engine that a result ran into, so that no model is blamed. */
    default List<String> knownDefects(Network network, String version, Result result) {
        return List.of();
    }

    /** Returns how many replications it gives when asked for some. Stored measurements have their own number. */
    default int replications(Network network, int asked) {
        return asked;
    }

    /** Returns the engine that {@code name:argument} stands for, whose {@link #name} is that whole text. */
    default Engine withArgument(String argument) {
        throw new InputException("the engine '" + name() + "' takes no argument; remove ':" + argument + "'");
    }

    /** Writes the input of an external simulator, with a script that runs it by hand. */
    default void emit(Network network, Run run, Path folder) throws IOException {
        throw new InputException("'" + name() + "' has no input files; name an external simulator, such as ns3");
    }
}
