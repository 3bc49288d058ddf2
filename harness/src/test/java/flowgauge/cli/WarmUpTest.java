package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarmUpTest {
    /** In the background a failure would go unseen, and only make commands slower. */
    @Test
    void theSmallTreeIsReadSolvedAndPrinted() {
        assertThat(WarmUp.solveSmallTree()).contains("f999 ", "Busiest ports");
    }
}
