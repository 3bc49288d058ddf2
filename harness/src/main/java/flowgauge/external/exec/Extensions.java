package flowgauge.external.exec;

import flowgauge.engine.Feature;
import flowgauge.routing.Network;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The features that version 1 of the input lacked. A program that ignores keys it does not know would take CoDel for
 * drop-tail, so it has to name those that it reads.
 */
final class Extensions {
    private static final List<Feature> ALL = Stream.of(Feature.values())
            .filter(feature -> !Feature.CLASSIC.contains(feature))
            .toList();

    private Extensions() {}

    /** Returns the names of those that a network uses. */
    static List<String> usedBy(Network network) {
        if (Feature.beyond(network, Feature.CLASSIC).isEmpty()) {
            return List.of();
        }
        return ALL.stream()
                .filter(feature -> !Feature.refusals(network, Set.of(feature)).isEmpty())
                .map(Extensions::name)
                .toList();
    }

    /** Returns what a program that gives these names can read. A name from a later release is passed over. */
    static Set<Feature> supported(List<String> names) {
        Set<Feature> supported = EnumSet.copyOf(Feature.CLASSIC);
        ALL.stream().filter(feature -> names.contains(name(feature))).forEach(supported::add);
        return supported;
    }

    /** Returns the warning for a program that named none, given a network that uses some. */
    static String warning(Network network) {
        return "the program does not say that it reads " + String.join(", ", Feature.beyond(network, Feature.CLASSIC))
                + ", so it may have modelled another network; once it does, have it print '# supports: "
                + String.join(" ", usedBy(network)) + "'";
    }

    private static String name(Feature feature) {
        return feature.name().toLowerCase(Locale.ROOT);
    }
}
