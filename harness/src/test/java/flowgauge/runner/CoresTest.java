package flowgauge.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.engine.EngineException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CoresTest {
    @Test
    void lightRunsShareACoreAndHeavyOnesDoNot() throws IOException, InterruptedException {
        Cores cores = new Cores(1);
        AtomicInteger running = new AtomicInteger();
        Phaser four = new Phaser(4);
        List<Integer> together = new ArrayList<>();

        new Parallel(8, 8)
                .map(
                        Collections.nCopies(8, 0.25),
                        need -> cores.run(need, () -> {
                            int now = running.incrementAndGet();
                            four.arriveAndAwaitAdvance();
                            running.decrementAndGet();
                            return now;
                        }),
                        together::add);

        assertThat(Collections.max(together)).isEqualTo(4);
        assertThat(cores.threads(0.25)).isEqualTo(4);
        assertThat(cores.threads(1)).isEqualTo(1);
    }

    @Test
    void onlyAVoidedRunIsRepeatedAndOnlyTwice() {
        for (EngineException failure : List.of(EngineException.voided("late"), new EngineException("crashed"))) {
            AtomicInteger attempts = new AtomicInteger();

            assertThatThrownBy(() -> new Cores(2).run(0.1, () -> {
                        attempts.incrementAndGet();
                        throw failure;
                    }))
                    .isSameAs(failure);

            assertThat(attempts).hasValue(failure.isVoided() ? 3 : 1);
        }
    }
}
