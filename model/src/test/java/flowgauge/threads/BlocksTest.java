package flowgauge.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16_385, 1_000_003})
    void everyItemCountsOnce(int items) {
        double[] sums = {7, 0, 0};
        Spares spares = new Spares();
        spares.give(new double[] {1, 2, 3});
        Blocks.add(0, items, sums, spares, (first, end, into) -> {
            for (int i = first; i < end; i++) {
                into[0]++;
                into[1] += i;
            }
        });
        assertThat(sums).containsExactly(7 + items, items * (items - 1.0) / 2 + 0.0, 0);
        int[] visits = new int[items];
        Blocks.each(items, (first, end) -> Arrays.fill(visits, first, end, 1));
        assertThat(Arrays.stream(visits).sum()).isEqualTo(items);
        assertThat(Blocks.most(0, items, (first, end) -> end)).isEqualTo(items);
    }

    @Test
    void theFailureIsThatOfTheFirstBlockThatHasOne() {
        assertThatThrownBy(() -> Blocks.tasks(64, task -> {
                    if (task >= 3) {
                        throw new IllegalStateException("task " + task);
                    }
                }))
                .hasMessage("task 3");
    }
}
