package flowgauge.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FlowLinesTest {
    private static final String PLAIN = "  - {name: f, to: [a, b], tcp: {window: 3}}\n".repeat(100);

    /** Describes a document with every value's place, or gives its error. */
    private static String outcome(String text) {
        try {
            return describe(YamlReader.parse("f.yaml", text));
        } catch (InputException e) {
            return e.getMessage().replaceFirst(": .*", " is refused");
        }
    }

    private static String describe(Node node) {
        List<Node> children = node.isMap() ? node.entries() : node.isList() ? node.items() : List.of();
        return node.error(node.isMap() ? "map" : node.isList() ? "list" : node.isBlank() ? "" : node.text())
                        .getMessage()
                + children.stream().map(FlowLinesTest::describe).toList();
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.of(
                        "a",
                        "b",
                        "1.5e+3",
                        "-",
                        "-x",
                        ": ",
                        ":",
                        ", ",
                        ",",
                        " ",
                        "{",
                        "}",
                        "[",
                        "]",
                        "k: v",
                        "k: [1, 2]",
                        "'q'")
                .list()
                .ofMaxSize(7)
                .map(parts -> "  - {" + String.join("", parts) + "}\n");
    }

    @Property(tries = 400, seed = "1")
    void readsAsSnakeYamlDoes(@ForAll("lines") String line) {
        String text = "name: x\nflows:\n" + PLAIN + line + "run: {seed: 2}\n";

        assertThat(outcome(text)).isEqualTo(outcome(text.replace("flows:", "flows: # left to SnakeYAML")));
    }

    @Test
    void takesOnlyAWholeListOfPlainLines() {
        assertThat(FlowLines.find("f", "name: x\nflows:\n" + PLAIN)).hasSize(100);
        assertThat(FlowLines.find("f", "name: x\nflows:\n" + PLAIN + "  - from: a\n"))
                .isNull();
        assertThat(YamlReader.parse("f", "name: 'x\nflows:\n" + PLAIN + "y'\n")
                        .get("name")
                        .text())
                .contains("window");
    }
}
