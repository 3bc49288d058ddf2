package flowgauge.cli;

import flowgauge.option.Option;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts the options that generators and importers declare on a command line. They check the values themselves. */
final class DeclaredOptions {
    private DeclaredOptions() {}

    static void add(CommandSpec command, List<Option<?>> options) {
        for (Option<?> option : options) {
            String fallback =
                    option.fallback() == null || option.isFlag() ? "" : " Default: " + option.fallback() + ".";
            OptionSpec.Builder spec =
                    OptionSpec.builder("--" + option.name()).description(option.description() + fallback);
            if (option.isFlag()) {
                spec.type(boolean.class);
            } else if (option.label().contains("|")) {
                List<String> choices = List.of(option.label().split("\\|", -1));
                // The completion script names its list of choices after the label, so each needs its own.
                spec.type(String.class)
                        .paramLabel(option.name().toUpperCase(Locale.ROOT))
                        .completionCandidates(choices)
                        .description(option.description() + " One of " + String.join(", ", choices) + "." + fallback);
            } else {
                // The type tells shell completion to offer files.
                spec.type(option.label().equals("FILE") ? Path.class : String.class)
                        .paramLabel(option.label());
            }
            command.addOption(spec.build());
        }
    }

    /** Returns what the user gave, by option name. */
    static Map<String, String> given(CommandSpec command, List<Option<?>> options) {
        Map<String, String> given = new LinkedHashMap<>();
        for (Option<?> option : options) {
            Object value = command.findOption("--" + option.name()).getValue();
            if (value != null) {
                given.put(option.name(), value.toString());
            }
        }
        return given;
    }
}
