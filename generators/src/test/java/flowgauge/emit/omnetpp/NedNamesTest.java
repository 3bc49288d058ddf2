package flowgauge.emit.omnetpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class NedNamesTest {
    @Test
    void identifiersStillLookLikeTheNames() {
        assertThat(NedNames.of(List.of("sw1", "core-1", "São Paulo", "network", "7up", "core_1", "東京", "大阪")))
                .containsExactly("sw1", "core_1", "Sao_Paulo", "network_3", "n7up", "core_1_5", "n__", "n___7");
    }

    @Property(tries = 200, seed = "3")
    void namesThatLookAlikeStayApart(
            @ForAll List<@Chars({'a', '_', '-', '1', '2', 'é', '"'}) @StringLength(min = 1, max = 3) String> names) {
        assertThat(NedNames.of(names))
                .hasSameSizeAs(names)
                .doesNotHaveDuplicates()
                .allMatch(identifier -> identifier.matches("[A-Za-z]\\w*"));
    }
}
