package flowgauge.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

class YamlTest {
    private static void assertRefused(String yaml, String message) {
        assertThatThrownBy(() -> YamlReader.parse("f", yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keepsNamesThatLookLikeOtherTypes() {
        assertThat(YamlReader.parse("f", "[no, on, 010, 1e3, null, 1:30]").texts())
                .containsExactly("no", "on", "010", "1e3", "null", "1:30");
    }

    @Test
    void writesTextThatEveryReaderTakesAsText() {
        List<String> names = List.of(
                "plain-1", "No", "on", "y", "010", "1e3", "null", "a: b", "a, b", "#c", "*d", "<<", " e ", "'\"",
                "Köln", "\u2028", "-", "5ms", "0b1", "0x1F");
        String yaml = YamlWriter.write(Map.of("list", List.of(Map.of("names", names))));
        assertThat(yaml).hasLineCount(2);
        assertThat(YamlReader.parse("f", yaml)
                        .get("list")
                        .items()
                        .get(0)
                        .get("names")
                        .texts())
                .isEqualTo(names);
        assertThat(new Yaml().<Object>load(yaml)).isEqualTo(Map.of("list", List.of(Map.of("names", names))));
    }

    @Test
    void readsCharactersOutsideTheBasicPlaneAtAnyOffset() {
        String name = "\ud83d\ude80".repeat(700);
        assertThat(YamlReader.parse("f", "[" + name + ", " + name + ",  " + name + "]")
                        .texts())
                .containsExactly(name, name, name);
    }

    @Test
    void readsJsonThatIsIndentedWithTabs() {
        assertThat(YamlReader.parse("f", "{\n\t\"a\":\t[\n\t\t\"b\\/c\"\n\t]\n}")
                        .get("a")
                        .texts())
                .containsExactly("b/c");
    }

    @Test
    void followsAliasesAndMerges() {
        Node root = YamlReader.parse("f", "a: &base {x: 1, y: 2}\nb: {y: 3, <<: *base}");
        assertThat(root.get("b").entries()).extracting(Node::text).containsExactly("3", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 1~a: 2       | f:2: the key 'a' appears twice
            a: 1~b: [c      | f:2: not valid YAML
            a:~\tb: 1       | f:2: a tab is not valid
            a: 1~b: \7 c    | f:2: holds the control character U+0007
            a: 1~---~b: 2   | f:2: a second document
            a:\u00a01~b: 2    | no-break space
            a: &x [*x]       | f:1: *x has no anchor
            ~# nothing      | f:1: the file is empty
            """)
    void namesTheLineAndTheCause(String lines, String message) {
        assertRefused(lines.replace('~', '\n'), message);
    }

    @Test
    void refusesBombs() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertRefused(laughs.toString(), "aliases expand to over");
        assertRefused("[".repeat(100_000), "nested more than 100 deep");
        assertRefused("a: 1\nb: " + "x".repeat(300_000), "f:2: a word or comment has over");
    }

    @Test
    void countsLongListsWithoutParsingThem() {
        assertRefused(
                "name: x\nflows:\n" + "  - {}\n".repeat(Limits.FLOWS + 1), "f:2: there are more than 2000000 flows");
        assertRefused(
                "{\"hosts\":[" + "\"a\",".repeat(Limits.NODES) + "\"a\"]}", "f:1: there are more than 1000000 hosts");
        for (String atTheLimit : List.of(
                "hosts: [" + "'a,b',".repeat(Limits.NODES) + "]",
                "hosts:\n" + "- a\n".repeat(Limits.NODES) + "links:\n- b\n",
                "hosts:\n" + "- to:\n  - a\n".repeat(Limits.NODES))) {
            assertThatCode(() -> LongLists.refuse("f", atTheLimit)).doesNotThrowAnyException();
        }
    }

    @Test
    void explainsAFullHeap() {
        assertThatThrownBy(() -> Limits.withinHeap("f", () -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("f: does not fit", "JAVA_OPTS=-Xmx");
    }

    @Test
    void changesAValueByPathWithoutTouchingTheOriginal() {
        Node root = YamlReader.parse("f", "flows: [{name: a, n: 1}, {name: b, n: 2}]");
        Node nine = Node.of("n", "9");
        assertThat(root.with(List.of("flows", "b", "n"), nine)
                        .get("flows")
                        .each(flow -> flow.get("n").integer()))
                .containsExactly(1, 9);
        assertThat(root.with(List.of("flows", "*", "n"), nine)
                        .get("flows")
                        .each(flow -> flow.get("n").integer()))
                .containsExactly(9, 9);
        assertThat(root.get("flows").each(flow -> flow.get("n").integer())).containsExactly(1, 2);
    }

    @Test
    void suggestsTheNearestWordOrListsThem() {
        assertThat(Spelling.mend("dealy", List.of("rate", "delay"))).isEqualTo("did you mean 'delay'?");
        assertThat(Spelling.mend("colour", List.of("rate", "delay"))).isEqualTo("use one of rate, delay");
    }
}
