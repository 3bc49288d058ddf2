package flowgauge.emit.omnetpp;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the names of nodes into distinct NED identifiers that still look like them. */
final class NedNames {
    private static final int LONGEST = 40;

    /** NED's keywords, and the network's own submodule. */
    private static final Set<String> RESERVED = Set.of(
            "allowunconnected",
            "bool",
            "channel",
            "channelinterface",
            "configurator",
            "connections",
            "const",
            "default",
            "double",
            "exists",
            "extends",
            "false",
            "for",
            "gates",
            "if",
            "import",
            "index",
            "inf",
            "inout",
            "input",
            "int",
            "like",
            "module",
            "moduleinterface",
            "nan",
            "network",
            "null",
            "nullptr",
            "object",
            "output",
            "package",
            "parameters",
            "parent",
            "property",
            "simple",
            "sizeof",
            "string",
            "submodules",
            "this",
            "true",
            "typename",
            "types",
            "undefined",
            "volatile",
            "xml",
            "xmldoc",
            "ask",
            "Scenario");

    private NedNames() {}

    static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>(RESERVED);
        List<String> identifiers = new ArrayList<>();
        for (String name : names) {
            String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("[^A-Za-z0-9]", "_")
                    .replaceFirst("^(?![A-Za-z])", "n");
            String identifier = plain.substring(0, Math.min(plain.length(), LONGEST));
            while (!taken.add(identifier)) {
                identifier += "_" + identifiers.size();
            }
            identifiers.add(identifier);
        }
        return identifiers;
    }
}
