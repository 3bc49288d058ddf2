package flowgauge.packet.flows;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.packet.events.Ticks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LossEpisodesTest {
    @Test
    void findsTheSameRunsInAnyOrderOfReporting() {
        List<Integer> lost = new ArrayList<>(List.of(3, 4, 5, 6, 10, 20, 21, 22, 23));
        for (int seed = 0; seed < 50; seed++) {
            Collections.shuffle(lost, new Random(seed));
            LossEpisodes episodes = new LossEpisodes();
            lost.forEach(serial -> episodes.add(serial, Ticks.of(serial), 2));

            assertThat(episodes.meanFrames()).isEqualTo(3);
            assertThat(episodes.meanGapSeconds()).isEqualTo((4 + 10) / 2.0);
        }
    }

    @Test
    void hasNoFiguresWithoutLoss() {
        assertThat(new LossEpisodes().meanFrames()).isNaN();
        assertThat(new LossEpisodes().meanGapSeconds()).isNaN();
    }
}
