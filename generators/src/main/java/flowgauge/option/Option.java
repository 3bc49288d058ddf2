package flowgauge.option;

import flowgauge.input.Node;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One named setting.
 *
 * @param label what help shows in place of the value; empty for a flag
 * @param reader turns the user's text into a value, or throws
 * @param fallback the text that stands in when none is given
 */
public record Option<T>(
        String name,
        String label,
        String description,
        Function<Node, T> reader,
        @Nullable String fallback) {

    public static <T> Option<T> of(String name, String label, String description, Function<Node, T> reader) {
        return new Option<>(name, label, description, reader, null);
    }

    public static Option<Boolean> flag(String name, String description) {
        return new Option<>(name, "", description, Node::flag, "false");
    }

    /** Returns an option for a whole number from {@code least} to {@code most}. */
    public static Option<Integer> count(String name, int least, int most, String description) {
        return of(name, "N", description, node -> {
            long value = node.longInteger();
            if (value < least || value > most) {
                throw node.error("must be from " + least + " to " + most + ", not " + value);
            }
            return (int) value;
        });
    }

    /** Returns an option for a rate that a link may have. */
    public static Option<Double> rate(String name, String description) {
        return of(name, "RATE", description, node -> LinkValues.rateBps(node, node.rateBps()));
    }

    /** Returns an option for a delay that a link may have. */
    public static Option<Double> time(String name, String description) {
        return of(name, "TIME", description, node -> LinkValues.delaySeconds(node, node.seconds()));
    }

    public static <T> Option<T> choice(String name, List<T> choices, String description) {
        String label = choices.stream().map(Object::toString).collect(Collectors.joining("|"));
        return of(name, label, description, node -> node.choice(choices));
    }

    /** Splits a value such as {@code red:5:15} at its colons. */
    public static List<Node> parts(Node node) {
        return Arrays.stream(node.text().split(":", -1))
                .map(part -> node.withText(part.strip()))
                .toList();
    }

    /** Returns this option with another default. */
    public Option<T> orElse(String text) {
        return new Option<>(name, label, description, reader, text);
    }

    public boolean isFlag() {
        return label.isEmpty();
    }

    T read(String text) {
        Node node = Node.of(name, text.strip());
        return node.blame(() -> reader.apply(node));
    }
}
