package flowgauge.engine;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.routing.Network;
import java.util.List;
import java.util.ServiceLoader;

/** The engines on the class path. */
public final class Engines {
    /** The name of the model that runs unless another is asked for. */
    public static final String DEFAULT_MODEL = "flow";

    private static final List<Engine> ALL = ServiceLoader.load(Engine.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Engines() {}

    public static List<Engine> all() {
        return ALL;
    }

    /**
     * Returns the engine called {@code name} or {@code name:argument}.
     *
     * @throws InputException if there is none
     */
    public static Engine named(String text) {
        int colon = text.indexOf(':');
        String name = colon < 0 ? text : text.substring(0, colon);
        for (Engine engine : ALL) {
            if (engine.name().equals(name)) {
                return colon < 0 ? engine : engine.withArgument(text.substring(colon + 1));
            }
        }
        throw new InputException("unknown engine '" + name + "'; "
                + Spelling.mend(name, ALL.stream().map(Engine::name).toList()));
    }

    /** Names what keeps an engine from running a scenario: its own answer, or else any feature that it has not declared. */
    public static List<String> refusals(Engine engine, Network network) {
        List<String> own = engine.unsupported(network);
        return own.isEmpty() ? Feature.beyond(network, engine.features()) : own;
    }
}
