package flowgauge.campaign;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.routing.Network;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the reference where the user names none. */
public final class DefaultReferences {
    private DefaultReferences() {}

    /** Returns the engines that can be the default, the first choice first. */
    static List<Engine> ranked() {
        return Engines.all().stream()
                .filter(engine -> engine.referenceRank() > 0)
                .sorted(Comparator.comparingInt(Engine::referenceRank))
                .toList();
    }

    /** Returns those of them that are present, looking for each only when it is asked for. */
    public static Stream<Engine> installed() {
        return ranked().stream().filter(engine -> engine.availability().found());
    }

    /** Returns the first of the preferred and the ranked engines that is present and can express a case. */
    static Engine choose(Network network, List<String> preferred) {
        List<Engine> candidates = Stream.concat(preferred.stream().map(Engines::named), ranked().stream())
                .toList();
        return candidates.stream()
                .filter(engine -> engine.availability().found()
                        && Engines.refusals(engine, network).isEmpty())
                .findFirst()
                .orElse(candidates.get(candidates.size() - 1));
    }
}
