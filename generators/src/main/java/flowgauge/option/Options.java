package flowgauge.option;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a user gave for a set of options, laid over their defaults. */
public final class Options {
    private final Map<String, String> texts = new HashMap<>();

    /**
     * Checks every given value at once, so that a bad one is refused even where it would go unused.
     *
     * @throws InputException for an unknown name or a bad value
     */
    public Options(List<Option<?>> declared, Map<String, String> given) {
        List<String> names = names(declared);
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new InputException("unknown option '" + name + "'; " + Spelling.mend(name, names));
            }
        }
        for (Option<?> option : declared) {
            String text = given.getOrDefault(option.name(), option.fallback());
            if (text != null) {
                option.read(text);
                texts.put(option.name(), text);
            }
        }
    }

    public static List<String> names(List<Option<?>> declared) {
        return declared.stream().map(Option::name).toList();
    }

    /** Returns the value of an option that was declared with a default. */
    public <T> T get(Option<T> option) {
        return option.read(Objects.requireNonNull(texts.get(option.name()), option.name()));
    }

    /** Returns the value of an option that may have none. */
    public <T> Optional<T> find(Option<T> option) {
        return Optional.ofNullable(texts.get(option.name())).map(option::read);
    }
}
