package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.option.Option;
import flowgauge.option.Options;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The options of one import, and which of those that need something in the file have found it. */
final class Choices {
    private final Options options;
    private final Map<String, String> given;
    private final Set<String> used = new HashSet<>();

    Choices(Map<String, String> given) {
        this.options = new Options(ImportOptions.ALL, given);
        this.given = given;
    }

    Options options() {
        return options;
    }

    /** Returns what the user wrote for an option, or nothing. */
    String text(String option) {
        return given.getOrDefault(option, "").strip();
    }

    /** Records that an option applies to something. */
    void use(String option) {
        used.add(option);
    }

    /** Tells whether the user gave an option that has applied to nothing so far. */
    boolean isIdle(Option<?> option) {
        return given.containsKey(option.name()) && !used.contains(option.name());
    }

    /** Refuses an option without effect. */
    void require(Option<?> option, String file, String why) {
        if (isIdle(option)) {
            throw new InputException(file + ": --" + option.name() + " has no effect, as " + why);
        }
    }
}
